// Where rows stick takes a real layout: see playwright/tests/hosts/sticky.spec.ts.
import { stickyRows } from '@espalier/core'
import { describe, expect, it } from 'vitest'
import { act } from './testing/harness'
import {
  OPEN,
  fakeLayout,
  renderTree,
  row,
  scrollTo,
  shown,
  watchConsole,
} from './testing/render-tree'

const leaves = Array.from({ length: 100 }, (_, key) => key).join(' ')

describe('sticky', () => {
  it('renders each ancestor of a window once, in order, and moves no other row', async () => {
    fakeLayout()
    const sticky = stickyRows({ max: 2 })
    await renderTree(`first a(b(c(${leaves})))`, { ...OPEN, rowHeight: 20, sticky })
    await act(() => scrollTo(1080))
    expect(shown()).toMatch(/^first a b 45 46 /)
    expect(row('50').getBoundingClientRect().top).toBe(0)
  })

  it.each([true, stickyRows, { max: 3 }])('ignores %s, with a warning', async (sticky) => {
    const lines = watchConsole()
    await renderTree('a', { sticky: typeof sticky === 'function' ? () => sticky : sticky })
    expect([shown(), lines]).toEqual(['a', [expect.stringMatching(/sticky is .*stickyRows\(\)/)]])
  })

  it.each([-1, 1.5, NaN, '3'])('refuses a max of %s', (max) => {
    expect(() => stickyRows({ max })).toThrow(/max is/)
  })
})
