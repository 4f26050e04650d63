// The widget tests are written once, and run in React, React 18 and Vue:
//
//   npx vitest run --project 'widgets-*' select-keys
//
// To add a test, start a ready-made widget: `renderTree` or `renderEditable` from `render-tree`,
// or `starterOf(Select)` from `popup-screen` and `popup-widgets`. For markup of your own, write
// JSX inside a `With…` component, which takes the hook's options and gives you its result:
//
//   await render(
//     <WithSelect data="a(b c) d">{(select) => <input {...select.getInputProps()} />}</WithSelect>,
//   )
//
// - Await whatever changes the page: `render`, `update`, `user`, `press`, `fireEvent` and `act`.
// - Components have no hooks. Keep a controlled value in the test, and pass it back with `update`.
// - On an element, spell a two-word event as `{...on('onKeyDown', handler)}`.
// - A warning in the console fails the test, unless it calls `watchConsole()`. `Date` stands still.
// - What is about one framework (Suspense, `v-model`, refs, hydration) is tested in its package.
import * as framework from '#framework'
import { createEvent, fireEvent as fire, type EventType } from '@testing-library/dom'
import userEvent from '@testing-library/user-event'
import type { ReactNode } from 'react'
import { parse, type Item } from '../../packages/core/src/testing/notation'

export { screen, waitFor } from '@testing-library/dom'

/** Runs an action, and waits until the page shows its outcome. */
export const act = framework.act
/** Puts JSX on the page, under StrictMode in React. Gives `rerender` and `unmount`. */
export const render = framework.render
/** Renders its children at the end of the body, or in `to`: a portal, or a Teleport. */
export const Portal = framework.Portal

/** A handler for an element, under the name that the framework gives to React's `name`. */
export const on = (name: string, handler: (event: never) => void) => ({
  [framework.eventProp(name)]: handler,
})

/** A new one for each test, so that no key stays down. */
export let user: ReturnType<typeof userEvent.setup>
export const resetUser = () => void (user = userEvent.setup({ delay: null }))
export const press = (keys: string) => user.keyboard(keys)

/** Dispatches one event. Like `dispatchEvent`, it gives false if the default was prevented. */
export async function dispatch(target: EventTarget, event: Event): Promise<boolean> {
  await act(() => fire(target as Node, event))
  return !event.defaultPrevented
}

/** `dispatch` by the event's name: `await fireEvent.keyDown(row, { key: 'a' })`. */
export const fireEvent = Object.fromEntries(
  Object.entries(createEvent).map(([name, create]) => [
    name,
    (target: Element, init?: object) => dispatch(target, create(target, init)),
  ]),
) as Record<EventType, (target: Node | Window, init?: object) => Promise<boolean>>

/** A widget's options, with `data` as items or in the notation of `parse`. */
export type Given<Options> = Omit<Options, 'data'> & { data: string | readonly Item[] | null }

const parsed = new Map<string, Item[]>()

/** The same text gives the same array, as an app's constant data would be. */
function itemsOf(data: Given<object>['data']) {
  if (typeof data !== 'string') return data
  if (!parsed.has(data)) parsed.set(data, parse(data))
  return parsed.get(data)!
}

function componentOf<Options, View>(use: (options: Options) => View) {
  const Widget = framework.bind(use)
  return ({ children, data, ...options }: Given<Options> & { children(view: View): ReactNode }) => (
    <Widget options={{ ...options, data: itemsOf(data) }} draw={children} />
  )
}

export const WithTree = componentOf(framework.hooks.useTree<Item>)
export const WithEditableTree = componentOf(framework.hooks.useEditableTree<Item>)
export const WithSelect = componentOf(framework.hooks.useSelect<Item>)
export const WithMenu = componentOf(framework.hooks.useMenu<Item>)
export const WithCascader = componentOf(framework.hooks.useCascader<Item>)
