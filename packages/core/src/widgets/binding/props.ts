import type { WidgetHost } from './widget'

export type Props = Record<string, unknown>

/** Gives a container's props, merged with yours. `preventDefault()` in your handler opts out. */
export type PropsGetter = (props?: Props) => Props

interface Events {
  onBlur: FocusEvent
  onChange: Event
  onClick: MouseEvent
  onContextMenu: MouseEvent
  onDoubleClick: MouseEvent
  onFocus: FocusEvent
  onKeyDown: KeyboardEvent
  onMouseDown: MouseEvent
  onPointerDown: PointerEvent
  onPointerLeave: PointerEvent
  onPointerMove: PointerEvent
}

/** Each gets the native event, and the element that the props are on. */
export type Handlers = {
  [Name in keyof Events]?: (event: Events[Name], element: HTMLElement) => void
}

type UserRef = ((element: unknown) => unknown) | { current?: unknown; value?: unknown }

/** Holds the element that some props were put on. */
export class ElementRef {
  element: HTMLElement | undefined
  readonly #attach: (target: unknown) => void
  /** React calls a ref again whenever it is a new function, which loops if that sets state. */
  readonly #merged = new WeakMap<object, (target: unknown) => void>()

  constructor(onAttach: () => void) {
    let last: HTMLElement | undefined
    this.#attach = (target) => {
      // On a component, Vue gives the instance.
      this.element = ((target as { $el?: unknown } | null)?.$el ??
        target ??
        undefined) as HTMLElement
      if (!this.element || this.element === last) return
      last = this.element
      onAttach()
    }
  }

  mergedWith(userRef: UserRef | undefined): (target: unknown) => void {
    if (!userRef || typeof userRef === 'string') return this.#attach
    let merged = this.#merged.get(userRef)
    if (!merged) {
      let cleanUp: unknown
      merged = (target) => {
        this.#attach(target)
        if (typeof userRef !== 'function')
          userRef['value' in userRef ? 'value' : 'current'] = target
        else if (!target && typeof cleanUp === 'function') cleanUp()
        else cleanUp = userRef(target)
      }
      this.#merged.set(userRef, merged)
    }
    return merged
  }
}

export interface OwnProps {
  attributes?: Props
  handlers?: Handlers
  style?: Props
  ref?: ElementRef
}

/** The user's attributes win over ours, and their handlers run first. */
export function mergeProps(host: WidgetHost, own: OwnProps, user: Props = {}): Props {
  const props: Props = { ...own.attributes }
  for (const name in user) if (user[name] !== undefined) props[name] = user[name]
  const { ref, style } = own
  if (ref) props.ref = ref.mergedWith(user.ref as UserRef)
  if (style) {
    // Only Vue takes text or an array as a style, and it merges an array by itself.
    const isList = typeof user.style === 'string' || Array.isArray(user.style)
    props.style = isList ? [user.style, style] : { ...(user.style as Props), ...style }
  }
  for (const [event, handle] of Object.entries(own.handlers ?? {})) {
    const name = host.eventProp?.(event) ?? event
    const theirs = [user[name] ?? user[event] ?? []].flat() as ((event: Event) => void)[]
    delete props[event]
    props[name] = (given: Event & { nativeEvent?: Event }) => {
      const element = given.currentTarget as HTMLElement
      const native = given.nativeEvent ?? given
      for (const handler of theirs) handler(given)
      // A `ref` written beside the props replaces ours, so events make up for it.
      if (ref && !ref.element) ref.mergedWith(undefined)(element)
      // React's events also bubble out of portals, which are no part of the widget.
      const isOwn = element.contains(native.target as Node)
      if (isOwn && !native.defaultPrevented) handle(native as never, element)
    }
  }
  return props
}
