import { createRef } from 'react'
import { describe, expect, it, vi } from 'vitest'
import { container, parse, renderTree } from './testing/render-tree'

describe('props', () => {
  it('of the tree fill and clear a ref object', () => {
    const ref = createRef()
    const { unmount } = renderTree('a', { treeProps: { ref } })
    expect(ref.current).toBe(container())
    unmount()
    expect(ref.current).toBe(null)
  })

  it('of the tree call a stable ref function only on mounting, and its clean-up on unmounting', () => {
    const cleanUp = vi.fn()
    const ref = vi.fn(() => cleanUp)
    const { update, unmount } = renderTree('a', { treeProps: { ref } })
    const calls = ref.mock.calls.length
    update({ data: parse('b') })
    expect(ref).toHaveBeenLastCalledWith(container())
    unmount()
    expect([ref.mock.calls.length, cleanUp.mock.calls.length]).toEqual([calls, calls])
  })
})
