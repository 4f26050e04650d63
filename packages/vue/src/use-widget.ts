import type { Widget, WidgetHost } from '@espalier/core'
import {
  computed,
  getCurrentInstance,
  isRef,
  isShallow,
  markRaw,
  onMounted,
  onScopeDispose,
  shallowRef,
  useId,
  watch,
  type Ref,
} from 'vue'
import { resolveOptions, type ReactiveOptions } from './options'
import { createTracker } from './reactivity'

/** Gives a container's props, for `v-bind`. `preventDefault()` in your handler opts out. */
export type PropsGetter = (props?: Record<string, unknown>) => Record<string, unknown>

/** A widget's view in Vue: `state` and the functions are tracked, and the rest are read-only refs. */
export type ReactiveView<View> = {
  readonly [Name in keyof View]: Name extends 'state' | 'store' | 'editor'
    ? View[Name]
    : View[Name] extends (...args: never[]) => unknown
      ? View[Name]
      : Readonly<Ref<View[Name]>>
}

type Fields = Record<string, unknown>

const EVENTS: Record<string, string> = {
  onBlur: 'onFocusout',
  onChange: 'onInput',
  onDoubleClick: 'onDblclick',
  onFocus: 'onFocusin',
}

const eventProp = (name: string): string =>
  EVENTS[name] ?? name.slice(0, 3) + name.slice(3).toLowerCase()

/** Binds a widget to the current component, or effect scope. */
export function useWidget<Options, View>(
  create: (options: Options, host: WidgetHost) => Widget<Options, unknown>,
  options: ReactiveOptions<Options>,
): ReactiveView<View> {
  const isComponent = !!getCurrentInstance()
  // Signals: each is given a new object, since counting up would read it as well.
  const changes = shallowRef({})
  const staleness = shallowRef({})
  const touch = (): void => void (changes.value = {})
  const markStale = (): void => void (staleness.value = {})
  const reactivity = createTracker(markStale, () => changes.value)

  // A change made in place in the data is a new revision, and so is one of the user's own.
  const given = computed(() => resolveOptions(options))
  let revision = {}
  const complete = (): Options => ({ ...given.value, revision }) as Options
  let current = complete()
  const id = isComponent ? useId() : `espalier-${Math.random().toString(36).slice(2)}`
  const widget = create(current, { id, eventProp, reactivity })
  widget.render(current).commit()

  function push(): void {
    const next = complete()
    const frame = widget.render(next)
    current = next
    frame.commit()
    touch()
  }

  // Options arrive at once, so that one action after another builds on a two-way ref.
  watch(
    given,
    (now, before) => {
      if (!Object.is(now.revision, before.revision)) revision = {}
      push()
    },
    { flush: 'sync' },
  )
  // Data changed in place waits for the next tick: halfway through a sort it is not even valid.
  watch(staleness, () => {
    revision = {}
    push()
  })
  // A shallow ref reports `triggerRef` as a change to the same value.
  const { data } = options as { data?: unknown }
  if (isRef(data) && isShallow(data))
    watch(data, (now, before) => now === before && markStale(), { flush: 'sync' })

  const view = computed(() => (reactivity.observe(), widget.render(current).view as Fields))
  const unsubscribe = widget.subscribe(touch)
  let unmount: (() => void) | undefined
  const mount = (): void => {
    unmount = widget.mount()
    widget.sync()
  }
  if (isComponent) onMounted(mount)
  else mount()
  watch(view, widget.sync, { flush: 'post' })
  onScopeDispose(() => {
    unsubscribe()
    unmount?.()
    reactivity.stop()
  }, true)

  return exposeView(view) as ReactiveView<View>
}

function exposeView(view: Readonly<Ref<Fields>>): Fields {
  const exposed: Fields = {}
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(view.value))) {
    if (name === 'state') exposed[name] = markRaw(trackFields(() => view.value.state as Fields))
    else if (name === 'store' || name === 'editor') exposed[name] = markRaw(value as object)
    else if (typeof value !== 'function') exposed[name] = computed(() => view.value[name])
    else exposed[name] = (...args: unknown[]) => (view.value[name] as typeof value)(...args)
  }
  return exposed
}

/** Each field is computed on its own, so reading one does not follow changes to the others. */
function trackFields(getState: () => Fields): Fields {
  const state: Fields = {}
  for (const name of Object.keys(getState())) {
    const field = computed(() => getState()[name])
    Object.defineProperty(state, name, { enumerable: true, get: () => field.value })
  }
  return state
}
