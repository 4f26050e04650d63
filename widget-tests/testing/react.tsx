// What `#framework` is in React. `vue/index.ts` has the same exports.
import * as library from '@testing-library/react'
import { StrictMode, type ReactNode } from 'react'
import { createPortal } from 'react-dom'

export * as hooks from '@espalier/react'

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })

export const { cleanup } = library
export const eventProp = (name: string) => name

export async function act(action: () => unknown): Promise<void> {
  await library.act(async () => void (await action()))
}

export async function render(page: ReactNode, container?: HTMLElement) {
  const { rerender, unmount } = await library.act(async () =>
    library.render(page, { wrapper: StrictMode, container }),
  )
  return { rerender: (next: ReactNode) => act(() => rerender(next)), unmount: () => act(unmount) }
}

export function Portal({ children, to = document.body }: { children: ReactNode; to?: Element }) {
  return createPortal(children, to)
}

/** A component that calls a hook with `options`, and renders what `draw` makes of the result. */
export function bind<Options, View>(useWidget: (options: Options) => View) {
  return function Widget({ options, draw }: { options: Options; draw(view: View): ReactNode }) {
    return draw(useWidget(options))
  }
}
