import userEvent from '@testing-library/user-event'
import { cleanup, render } from '@testing-library/vue'
import { afterEach, beforeEach, expect, onTestFinished, vi } from 'vitest'
import { createSSRApp, h, nextTick, reactive, type Component } from 'vue'
import { renderToString } from 'vue/server-renderer'

/** Every test that uses this file also fails on a warning from Vue. */
beforeEach(() => {
  const spies = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
  return () => {
    const calls = spies.flatMap((spy) => spy.mock.calls)
    vi.restoreAllMocks()
    expect(calls).toEqual([])
  }
})

afterEach(cleanup)

export const user = userEvent.setup()

/** Renders a component under an owner that binds `v-model` and `v-model:open` if they are given. */
export async function start<Props extends object>(component: Component, given: Props) {
  const props = reactive(given)
  const bound = ['modelValue', 'open'].filter((name) => name in given)
  const handlers = bound.map((name) => [
    `onUpdate:${name}`,
    (value: unknown) => Object.assign(props, { [name]: value }),
  ])
  const { unmount } = render(() => h(component, { ...Object.fromEntries(handlers), ...props }))
  await user.tab()
  return { props, unmount }
}

/** Puts the server's markup on the page, hydrates it, and gives that markup. */
export async function hydrate(component: Component, props: Record<string, unknown>) {
  const container = document.body.appendChild(document.createElement('div'))
  const html = (container.innerHTML = await renderToString(createSSRApp(component, props)))
  const app = createSSRApp(component, props)
  app.mount(container)
  onTestFinished(() => {
    app.unmount()
    container.remove()
  })
  await nextTick()
  return html
}

/** The rows of each list on the page. */
export const lists = () =>
  Array.from(document.querySelectorAll('[role=listbox],[role=tree],[role=menu]'), (list) =>
    Array.from(list.children, (row) => row.textContent).join(' '),
  )

/** The text of the row that has focus, or that the focused combobox points at. */
export function current() {
  const id = document.activeElement!.getAttribute('aria-activedescendant')
  return (id ? document.getElementById(id) : document.activeElement)!.textContent
}
