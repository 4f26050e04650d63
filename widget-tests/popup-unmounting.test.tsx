import type { ComponentType } from 'react'
import { describe, expect, it, vi } from 'vitest'
import { press, user } from './testing/harness'
import { createLoader, starterOf } from './testing/popup-screen'
import { Cascader, Menu, Select } from './testing/popup-widgets'

describe('unmounted while open and loading', () => {
  type Props = { data: string; loadChildren: ReturnType<typeof createLoader>['loadChildren'] }

  it.each<[string, ComponentType<Props>]>([
    ['a select', Select],
    ['a menu', Menu],
    ['a cascader', Cascader],
  ])('%s leaves no listener or request behind', async (_, Widget) => {
    const onOpenChange = vi.fn()
    const { loadChildren } = createLoader()
    const { unmount } = await starterOf(Widget)({ data: 'a?', loadChildren, onOpenChange })
    const added = vi.spyOn(document, 'addEventListener')
    const removed = vi.spyOn(document, 'removeEventListener')
    await press('{Enter}{ArrowRight}')
    await unmount()
    expect(added.mock.calls.map(([type]) => type)).toContain('pointerdown')
    expect(removed.mock.calls).toEqual(expect.arrayContaining(added.mock.calls))
    expect(loadChildren.mock.calls.map(([, { signal }]) => signal.aborted)).toEqual([true])
    onOpenChange.mockClear()
    await user.click(document.body)
    expect(onOpenChange).not.toHaveBeenCalled()
  })
})
