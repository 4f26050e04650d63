import type { ComponentType } from 'react'
import { vi } from 'vitest'
import { parse, type Item } from '../../packages/core/src/testing/notation'
import { act, dispatch, press, render, screen, user } from './harness'

/** Gives a function that renders a widget in a form, and tabs to it. */
export function starterOf<Props extends object>(Widget: ComponentType<Props>) {
  return async (props: Props) => {
    const page = (changes?: Partial<Props>) => (
      <form aria-label="Form">
        <Widget {...props} {...changes} />
        <button type="reset">Reset</button>
      </form>
    )
    const { rerender, unmount } = await render(page())
    await user.tab()
    return { unmount, update: (changes: Partial<Props>) => rerender(page(changes)) }
  }
}

const textsOf = (elements: Iterable<Element>): string =>
  Array.from(elements, (element) => element.textContent).join(' ')

export const combobox = () => screen.getByRole<HTMLInputElement>('combobox')
export const isOpen = () => combobox().getAttribute('aria-expanded') === 'true'
export const tags = () => textsOf(screen.queryAllByTestId('tag'))
export const focused = () => document.activeElement!.textContent
export const submitted = (name: string) =>
  new FormData(screen.getByRole<HTMLFormElement>('form')).getAll(name)

export const row = (text: string) => screen.getByText(text, { selector: '[data-kind]' })
export const partOf = (text: string, part: 'toggle' | 'checkbox') =>
  row(text).querySelector(`[data-espalier-part=${part}]`)!

/** The text of the row that the combobox points at. It throws if there is no such element. */
export function active(): string | null {
  const id = combobox().getAttribute('aria-activedescendant')
  return id && document.getElementById(id)!.textContent
}

/** Sets the input's text as a browser or a script does, with an event that has no input type. */
export function fillIn(text: string) {
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!.set!.call(combobox(), text)
  return dispatch(combobox(), new Event('input', { bubbles: true }))
}

/** The rows of each list on the page, without dividers. */
export const lists = () =>
  Array.from(document.querySelectorAll('ul'), (list) =>
    textsOf(list.querySelectorAll('[data-kind]:not([data-kind=divider])')),
  )

/** The rows that a group takes in. */
export function membersOf(name: string): string {
  const ids = screen.getByRole('group', { name }).getAttribute('aria-owns')!.split(' ')
  return textsOf(ids.map((id) => document.getElementById(id)!))
}

/** Presses keys in turn, and gives what `read` said after each. */
export async function trace(keys: string, read: () => unknown): Promise<string> {
  const seen = []
  for (const key of keys.split(' ')) {
    await press(key.length > 1 ? `{${key.replace(/^(Up|Down|Left|Right)$/, 'Arrow$1')}}` : key)
    seen.push(read())
  }
  return seen.join(' ')
}

/** A `loadChildren` whose requests the test answers. */
export function createLoader() {
  const requests = new Map<unknown, { resolve(items: Item[]): void; reject(error: Error): void }>()
  return {
    loadChildren: vi.fn<(item: Item, context: { signal: AbortSignal }) => Promise<Item[]>>(
      (item) => new Promise((resolve, reject) => requests.set(item.key, { resolve, reject })),
    ),
    answer: (key: string, text: string) => act(() => requests.get(key)!.resolve(parse(text))),
    fail: (key: string) => act(() => requests.get(key)!.reject(new Error('Offline'))),
  }
}
