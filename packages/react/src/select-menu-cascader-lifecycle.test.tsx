import { act, render } from '@testing-library/react'
import { StrictMode, type ComponentType } from 'react'
import { renderToString } from 'react-dom/server'
import { describe, expect, it, vi } from 'vitest'
import { createLoader, lists, press, starterOf } from './testing/popup-screen'
import { Cascader, Menu, Select } from './testing/popup-widgets'
import { serverCases } from './testing/popup-server-cases'

describe('rendered on the server', () => {
  it.each(serverCases)('%s hydrates without a warning', async (_, widget, _markup, shown) => {
    const page = <StrictMode>{widget}</StrictMode>
    const container = document.body.appendChild(document.createElement('div'))
    // With a document about, React 18 warns of layout effects. A server has none: see its own test.
    const error = vi.mocked(console.error).mockImplementation(() => {})
    container.innerHTML = renderToString(page)
    error.mockReset()
    const onRecoverableError = vi.fn()
    await act(async () => render(page, { container, hydrate: true, onRecoverableError }))
    expect([onRecoverableError.mock.calls, lists()]).toEqual([[], shown])
  })
})

describe('unmounted while open and loading', () => {
  type Props = { data: string; loadChildren: ReturnType<typeof createLoader>['loadChildren'] }

  it.each<[string, ComponentType<Props>]>([
    ['a select', Select],
    ['a menu', Menu],
    ['a cascader', Cascader],
  ])('%s leaves no listener or request behind', async (_, Widget) => {
    const { loadChildren } = createLoader()
    const { unmount } = await starterOf(Widget)({ data: 'a?', loadChildren })
    const added = vi.spyOn(document, 'addEventListener')
    const removed = vi.spyOn(document, 'removeEventListener')
    await press('{Enter}{ArrowRight}')
    await act(async () => unmount())
    expect(added).toHaveBeenCalled()
    expect(removed.mock.calls).toEqual(added.mock.calls)
    expect(loadChildren.mock.calls.map(([, { signal }]) => signal.aborted)).toEqual([true])
  })
})
