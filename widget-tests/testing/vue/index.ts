// What `#framework` is in Vue. `../react.tsx` has the same exports.
import { configure } from '@testing-library/dom'
import { vi } from 'vitest'
import {
  Teleport,
  createApp,
  defineComponent,
  h,
  proxyRefs,
  shallowReactive,
  shallowRef,
  watch,
  type VNodeChild,
} from 'vue'

export * as hooks from '@espalier/vue'

const EVENTS = { onDoubleClick: 'onDblclick' }
export const eventProp = (name: string) =>
  EVENTS[name] ??
  name.slice(0, 3) +
    name
      .slice(3)
      .toLowerCase()
      .replace(/capture$/, 'Capture')

const errors: unknown[] = []
const mounted = new Set<() => void>()

/** As in React's `act`, an error in a component reaches the test. */
export async function act<Result>(action: () => Result): Promise<Awaited<Result>> {
  const result = await action()
  await new Promise(setImmediate)
  if (errors.length > 0) throw errors.splice(0)[0]
  return result
}

/** Vue drops an event that is no newer than its listener, as all are while the clock stands still. */
function aMomentLater<Result>(dispatch: () => Result): Result {
  vi.setSystemTime(Date.now() + 1)
  try {
    return dispatch()
  } finally {
    vi.setSystemTime(Date.now() - 1)
  }
}

configure({ asyncWrapper: act, eventWrapper: aMomentLater })

export async function render(page: VNodeChild, container?: HTMLElement) {
  const host = container ?? document.body.appendChild(document.createElement('div'))
  const current = shallowRef(page)
  const app = createApp(() => current.value)
  app.config.errorHandler = (error) => errors.push(error)
  function unmount() {
    if (!mounted.delete(unmount)) return
    app.unmount()
    host.remove()
  }
  mounted.add(unmount)
  await act(() => void app.mount(host))
  return {
    rerender: (next: VNodeChild) => act(() => void (current.value = next)),
    unmount: () => act(unmount),
  }
}

export function cleanup(): Promise<void> {
  return act(() => mounted.forEach((unmount) => unmount()))
}

export function Portal({ children, to = document.body }) {
  return h(Teleport, { to }, [children])
}

/** A component that calls a composable with `options`, and renders what `draw` makes of the result. */
export function bind(useWidget: (options: object) => object) {
  return defineComponent({
    props: ['options', 'draw'],
    setup(props) {
      const options = shallowReactive({ ...props.options })
      function follow(next: object) {
        for (const name in options) if (!(name in next)) delete options[name]
        Object.assign(options, next)
      }
      watch(() => props.options, follow, { flush: 'sync' })
      const view = proxyRefs(useWidget(options))
      return () => props.draw(view)
    },
  })
}
