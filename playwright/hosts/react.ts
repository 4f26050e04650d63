import * as hooks from '@espalier/react'
import { autoUpdate, size, useFloating } from '@floating-ui/react-dom'
import * as Dialog from '@radix-ui/react-dialog'
import { StrictMode, createElement as h, useState } from 'react'
import { createPortal, flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { useController, useForm } from 'react-hook-form'
import { createMarkup, toOptions } from './markup'

const markupOf = createMarkup(h)

function Widget({ hook, options, markup }) {
  return markupOf[hook]((host.view = hooks[hook](options)), markup)
}

const widget = (hook, options, markup?) => h(Widget, { hook, options: toOptions(options), markup })
const toBody = (popup) => createPortal(popup, document.body)

function RadixDialog() {
  return h(
    Dialog.Root,
    { defaultOpen: true },
    h(
      Dialog.Portal,
      null,
      h(
        Dialog.Content,
        { 'aria-describedby': undefined },
        h(Dialog.Title, null, 'Settings'),
        widget('useSelect', { data: 'a b' }),
        widget('useMenu', { data: 'c(d)' }),
        widget('useEditableTree', { data: 'e f' }),
      ),
    ),
  )
}

function ActionForm() {
  const [selectedKeys, onSelectedKeysChange] = useState(['a'])
  const [saved, setSaved] = useState([])
  const [options] = useState(() => toOptions({ data: 'a b', name: 'place' }))
  return h(
    'form',
    { action: async (data) => setSaved((before) => [...before, data.get('place')]) },
    h(Widget, { hook: 'useSelect', options: { ...options, selectedKeys, onSelectedKeysChange } }),
    h('input', { 'aria-label': 'Note' }),
    h('button', null, 'Save'),
    h('button', { type: 'reset' }, 'Reset'),
    h('output', null, saved.join(' ')),
  )
}

function HookForm() {
  const { control, register, reset, formState } = useForm({
    defaultValues: { place: [], rights: [], note: '' },
  })
  const place = useController({ control, name: 'place' }).field
  const rights = useController({ control, name: 'rights' }).field
  const [{ data }] = useState(() => toOptions({ data: 'a b c' }))
  const select = hooks.useSelect({
    data,
    name: place.name,
    selectedKeys: place.value,
    onSelectedKeysChange: place.onChange,
  })
  const tree = hooks.useTree({
    data,
    checkable: true,
    checkedKeys: rights.value,
    onCheckedKeysChange: rights.onChange,
    onFocusLeave: rights.onBlur,
  })
  return h(
    'form',
    null,
    markupOf.useSelect(select, { triggerProps: { ref: place.ref, onBlur: place.onBlur } }),
    markupOf.useTree(tree),
    h('input', { 'aria-label': 'Note', ...register('note') }),
    h(
      'button',
      { type: 'button', onClick: () => reset({ place: ['c'], rights: [], note: '' }) },
      'Load',
    ),
    h('button', { type: 'button', onClick: () => reset() }, 'Revert'),
    h('output', null, `Touched: ${Object.keys(formState.touchedFields).join(' ')}`),
  )
}

const fitToScreen = size({
  apply: ({ availableHeight, elements }) =>
    void Object.assign(elements.floating.style, {
      maxHeight: `${availableHeight}px`,
      overflow: 'auto',
    }),
})

function FloatingSelect({ rowHeight }) {
  const [options] = useState(() => toOptions({ data: 200, defaultSelectedKeys: [150], rowHeight }))
  const { refs, floatingStyles } = useFloating({
    middleware: [fitToScreen],
    whileElementsMounted: autoUpdate,
  })
  return markupOf.useSelect(hooks.useSelect(options), {
    place: toBody,
    triggerProps: { ref: refs.setReference },
    popupProps: { ref: refs.setFloating, style: floatingStyles },
  })
}

const SelectInMenu = () =>
  widget(
    'useMenu',
    { data: 'x' },
    { footer: widget('useSelect', { data: 'a b' }, { place: toBody }) },
  )

const SCENES = { RadixDialog, ActionForm, HookForm, FloatingSelect, SelectInMenu }

function render(target, element) {
  const root = (target.reactRoot ??= createRoot(target))
  flushSync(() => root.render(h(StrictMode, null, element)))
}

const host = (window.host = {
  mount(target, hook, given, markup) {
    let options = toOptions(given)
    host.update = (changes) => {
      options = { ...options, ...toOptions({ data: options.data, ...changes }) }
      render(target, h(Widget, { hook, options, markup }))
    }
    host.update({})
  },
  play: (target, scene, props) => render(target, h(SCENES[scene], props)),
})
