import { act, render } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { describe, expect, it, vi } from 'vitest'
import { useTree } from './index'
import {
  OPEN,
  Rows,
  Tree,
  checked,
  focused,
  mixed,
  parse,
  renderTree,
  shown,
} from './testing/render-tree'

describe('options', () => {
  it('written inline do not loop, and expansion and focus survive each render', async () => {
    const items = parse('a(b c)')
    function App() {
      const data = items.map((item) => ({ ...item }))
      return <Rows tree={useTree({ data, checkable: true, checkedKeys: ['b'] })} />
    }
    const { rerender } = render(<App />)
    await userEvent.keyboard('{Tab}{ArrowRight}{End}')
    rerender(<App />)
    expect([shown(), focused(), checked()]).toEqual(['a b c', 'c', 'b'])
  })

  it('that are new functions or equal arrays rebuild nothing, and the latest callback is called', () => {
    const [stale, latest] = [vi.fn(), vi.fn()]
    const { view, update } = renderTree('a b', {
      getLabel: () => 'old',
      selectedKeys: ['a'],
      onSelectedKeysChange: stale,
    })
    const { rows, store } = view()
    const { tree } = store
    update({ getLabel: () => 'new', selectedKeys: ['a'], onSelectedKeysChange: latest })
    expect(store.tree).toBe(tree)
    expect(view().rows[0]).toBe(rows[0])
    act(() => store.select(['b']))
    expect([stale.mock.calls.length, latest.mock.calls.length]).toEqual([0, 1])
  })

  it('are read again for a new revision, which keeps checks and expansion', async () => {
    const locking = (locked: Set<string>) => ({
      getDisabled: ({ key }) => locked.has(key),
      revision: locked,
    })
    const { enter, update } = renderTree('a(b c)', { checkable: true, ...locking(new Set()) })
    await enter('{ArrowRight}{ArrowDown} ')
    update(locking(new Set(['c'])))
    expect([
      shown(),
      shown('[aria-disabled]'),
      shown('[aria-level="2"][aria-checked=true]'),
    ]).toEqual(['a b c', 'c', 'b'])
  })

  it('may have no data at first', () => {
    const onCheckedKeysChange = vi.fn()
    const { update } = renderTree(undefined, {
      ...OPEN,
      checkable: true,
      checkedKeys: ['b'],
      onCheckedKeysChange,
    })
    update({ data: parse('a(b c)') })
    expect([shown(), checked(), mixed(), onCheckedKeysChange.mock.calls]).toEqual([
      'a b c',
      'b',
      'a',
      [],
    ])
  })

  it('go back to their defaults when no longer given', () => {
    const data = parse('a b')
    render(<Tree data={data} filter="a" />).rerender(<Tree data={data} />)
    expect(shown()).toBe('a b')
  })
})
