import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import userEvent from '@testing-library/user-event'
import { render } from '@testing-library/vue'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { h, isReadonly, nextTick, reactive, readonly, ref, toRaw, watchEffect } from 'vue'
import { settled } from '../../core/src/testing/server'
import { useEditableTree, useTree } from './index'
import ModelTree from './testing/ModelTree.vue'
import {
  OPEN,
  checked,
  parse,
  renderEditable,
  renderTree,
  row,
  shownNext,
  toggle,
  treeComponent,
} from './testing/render-tree'

const keysOf = (items): string => items.map(({ key }) => key).join(' ')

describe('a reactive array that onDataChange splices into', () => {
  async function renderSpliced() {
    const data = reactive(parse('a b'))
    const onDataChange = (next) => data.splice(0, data.length, ...next)
    const { tree } = await renderEditable({ data, onDataChange })
    return { data, editor: tree.editor }
  }

  it('keeps an item that is pushed between two edits', async () => {
    const { data, editor } = await renderSpliced()
    editor.remove(['a'])
    await nextTick()
    data.push({ key: 'c' })
    expect(await shownNext()).toBe('b c')
    editor.insert([{ key: 'd' }], { into: null })
    expect([await shownNext(), keysOf(data)]).toEqual(['b c d', 'b c d'])
    editor.undo()
    expect([await shownNext(), keysOf(data)]).toEqual(['b c', 'b c'])
  })

  it('does so within one tick too', async () => {
    const { data, editor } = await renderSpliced()
    editor.remove(['a'])
    data.push({ key: 'c' })
    editor.insert([{ key: 'd' }], { into: null })
    expect([await shownNext(), keysOf(data)]).toEqual(['b c d', 'b c d'])
  })

  it('keeps the history of its edits', async () => {
    const { data, editor } = await renderSpliced()
    for (const run of [
      () => editor.remove(['a']),
      () => editor.remove(['b']),
      editor.undo,
      editor.undo,
    ]) {
      run()
      await nextTick()
    }
    expect([await shownNext(), keysOf(data)]).toEqual(['a b', 'a b'])
  })
})

describe('a push shows', () => {
  it('after an insert into data that started undefined', async () => {
    const data = ref()
    const { tree } = await renderEditable({ data, onDataChange: (next) => (data.value = next) })
    tree.editor.insert([{ key: 'a' }], { into: null })
    await nextTick()
    data.value.push({ key: 'b' })
    expect(await shownNext()).toBe('a b')
  })

  it('after bad data, and then the good array again', async () => {
    const data = ref(parse('a'))
    const good = data.value
    const errorHandler = vi.fn()
    render(
      treeComponent(() => useTree({ data })),
      { global: { config: { errorHandler } } },
    )
    data.value = parse('x x')
    await nextTick()
    expect(errorHandler.mock.calls[0][0].code).toBe('duplicate-key')
    data.value = good
    await nextTick()
    good.push({ key: 'b' })
    expect(await shownNext()).toBe('a b')
  })
})

it.each([
  ['array', (list) => readonly(list.value)],
  ['ref', (list) => readonly(list)],
])('leaves the items writable after an edit through a read-only %s', async (kind, protect) => {
  const list = ref(parse('a(b c) d'))
  const onDataChange = (next) =>
    kind === 'ref' ? (list.value = next) : list.value.splice(0, Infinity, ...next)
  const { tree } = await renderEditable({ data: protect(list), onDataChange, ...OPEN })
  tree.editor.remove(['c'])
  await nextTick()
  const [a, d] = list.value
  expect([list.value, a, a.children, a.children[0], d].filter(isReadonly)).toEqual([])
  d.label = 'Renamed'
  expect(await shownNext()).toBe('a b Renamed')
})

describe('an effect that calls an action', () => {
  it('follows only what it reads itself, so a revealed branch can be collapsed', async () => {
    const [current, expandedKeys] = [ref('b'), ref([])]
    const { tree } = await renderTree({ data: parse('a(b) c(d)'), expandedKeys })
    onTestFinished(watchEffect(() => tree.store.reveal(current.value)))
    expect(await shownNext()).toBe('a b c')
    await userEvent.click(toggle('a'))
    expect(await shownNext()).toBe('a c')
    current.value = 'd'
    expect(await shownNext()).toBe('a c d')
  })

  it.each([
    ['expand', ({ store }) => store.expand(['a'])],
    ['check', ({ store }) => store.check(['b'])],
    ['select', ({ store }) => store.select(['b'])],
    ['focus', ({ store }) => store.focus('c')],
    ['update', ({ editor }) => editor.update('c', { key: 'c' })],
  ])('does not run again when the options change, after %s', async (_, act) => {
    const values = { expandedKeys: ref([]), checkedKeys: ref([]), selectedKeys: ref([]) }
    const data = ref(parse('a(b) c'))
    const options = { data, checkable: true, selectionMode: 'multiple', ...values }
    const { tree } = await renderEditable(options)
    const effect = vi.fn(() => act(tree))
    onTestFinished(watchEffect(effect))
    await nextTick()
    for (const value of Object.values(values)) value.value = []
    data.value[0].children.push({ key: 'x' })
    await nextTick()
    expect(effect).toHaveBeenCalledOnce()
  })
})

it('lets go of earlier data when there is no history', async () => {
  setFlagsFromString('--expose-gc')
  const collect = runInNewContext('gc')
  const data = ref(parse('a b c'))
  const outputs = []
  function onDataChange(next) {
    outputs.push(new WeakRef(toRaw(next)))
    data.value = next
  }
  let tree
  render(treeComponent(() => (tree = useEditableTree({ data, onDataChange, historyLimit: 0 }))))
  for (let count = 0; count < 200; count++) {
    tree.editor.update('b', { key: 'b', label: `Edit ${count}` })
    await nextTick()
  }
  // A WeakRef keeps its target until the task ends.
  await settled()
  collect()
  expect(await shownNext()).toBe('a Edit 199 c')
  expect(outputs.filter((output) => output.deref()).length).toBeLessThan(10)
})

describe('a two-way ref that goes back to undefined', () => {
  it('clears the checks when a parent resets v-model, and is written to again', async () => {
    const model = ref(['b'])
    const data = parse('a b')
    const onUpdate = (keys) => (model.value = keys)
    render(() => h(ModelTree, { data, modelValue: model.value, 'onUpdate:modelValue': onUpdate }))
    expect(checked()).toBe('b')
    model.value = undefined
    await nextTick()
    expect(checked()).toBe('')
    await userEvent.click(row('a'))
    expect([checked(), model.value]).toEqual(['a', ['a']])
  })

  it.each(['checkedKeys', 'selectedKeys', 'expandedKeys'])('clears %s', async (name) => {
    const keys = ref(['a'])
    const options = { data: parse('a(b)'), checkable: true, selectionMode: 'multiple' }
    const { tree } = await renderTree({ ...options, [name]: keys })
    expect(tree.state[name]).toContain('a')
    keys.value = undefined
    await nextTick()
    expect(tree.state[name]).toEqual([])
  })
})
