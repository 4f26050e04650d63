import { act, render } from '@testing-library/react'
import { StrictMode, type ComponentType } from 'react'
import { renderToString } from 'react-dom/server'
import { describe, expect, it, vi } from 'vitest'
import { createLoader, lists, press, starterOf } from './testing/popup-screen'
import { Cascader, Menu, Select } from './testing/popup-widgets'
import { Sidebar } from './testing/sidebar'

const data = '[g a(b c)] - d'
const value = { data, name: 'n', defaultSelectedKeys: ['c'] }

describe('on the server', () => {
  it.each([
    ['a closed select', <Select {...value} search />, 'value="c"', []],
    ['an open select', <Select {...value} defaultOpen />, 'role="tree"', ['g a b c d']],
    ['a closed menu', <Menu data={data} />, 'aria-haspopup="menu"', []],
    ['an open menu', <Menu data={data} defaultOpen />, 'role="menuitem"', ['g a d']],
    ['a closed cascader', <Cascader {...value} search />, 'value="a / c"', []],
    [
      'an inline cascader',
      <Cascader {...value} inline />,
      'aria-selected="true"',
      ['g a d', 'b c'],
    ],
    ['a sidebar', <Sidebar data={data} currentKey="c" />, 'aria-current="page"', ['g a b c d']],
  ])('%s renders, and hydrates without a warning', async (_, widget, markup, shown) => {
    const page = <StrictMode>{widget}</StrictMode>
    const container = document.body.appendChild(document.createElement('div'))
    container.innerHTML = renderToString(page)
    expect(container.innerHTML).toContain(markup)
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
