import { act, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { Profiler, memo, useState } from 'react'
import { describe, expect, it, vi } from 'vitest'
import { useTree } from './index'
import {
  OPEN,
  Tree,
  checkbox,
  checked,
  mixed,
  parse,
  renderTree,
  row,
  shown,
  toggle,
  watchConsole,
} from './testing/render-tree'

interface Region {
  id: string
  name: string
  children?: Region[]
}

function Regions({ data }: { data: Region[] }) {
  const tree = useTree({ data, checkable: true })
  return (
    <ul {...tree.getTreeProps({ 'aria-label': 'Regions' })}>
      {tree.rows.map((row) => (
        <li key={row.id} {...row.props} style={{ paddingInlineStart: row.level * 16 }}>
          <span {...row.toggleProps} /> <span {...row.checkboxProps} /> {row.label}
        </li>
      ))}
    </ul>
  )
}

describe('the smallest tree', () => {
  it('folds and ticks, with nothing in the console', async () => {
    const lines = watchConsole()
    const children = [
      { id: 'fr', name: 'France' },
      { id: 'es', name: 'Spain' },
    ]
    render(<Regions data={[{ id: 'eu', name: 'Europe', children }]} />)
    await userEvent.click(toggle('Europe'))
    await userEvent.keyboard('{ArrowDown} ')
    expect(screen.getByRole('tree', { name: 'Regions' }).children).toHaveLength(3)
    expect([checked(), mixed(), lines]).toEqual(['France', 'Europe', []])
  })

  it('takes frozen class instances, and hands them back as they are', async () => {
    class Place {
      #name: string
      constructor(
        name: string,
        readonly children?: readonly Place[],
      ) {
        this.#name = name
        Object.freeze(this)
      }
      get id() {
        return this.#name
      }
    }
    const data = Object.freeze([new Place('a', Object.freeze([new Place('b')]))])
    const { enter, view } = renderTree(data, { checkable: true })
    await enter('{ArrowRight} ')
    expect(checked()).toBe('a b')
    expect(view().rows[0].data).toBe(data[0])
  })
})

describe('rendering', () => {
  it('of memo rows happens again only where the state changed', async () => {
    const rendered = vi.fn()
    const Row = memo(function Row({ row }) {
      rendered(row.key)
      return <li {...row.props}>{row.label}</li>
    })
    const data = parse(`a(b(${Array.from({ length: 197 }, (_, key) => key).join(' ')})) c`)
    function App() {
      const [checkedKeys, onCheckedKeysChange] = useState([])
      const tree = useTree({ data, checkable: true, checkedKeys, onCheckedKeysChange, ...OPEN })
      return (
        <ul {...tree.getTreeProps()}>
          {tree.rows.map((row) => (
            <Row key={row.id} row={row} />
          ))}
        </ul>
      )
    }
    render(<App />)
    act(() => row('7').focus())
    rendered.mockClear()
    await userEvent.keyboard(' ')
    expect(rendered.mock.calls.flat()).toEqual(['a', 'b', 7])
    rendered.mockClear()
    await userEvent.keyboard('{ArrowDown} ')
    expect(rendered.mock.calls.flat()).toEqual([7, 8, 8])
  })

  it('never shows a change that the owner ignores', async () => {
    const states = new Set()
    const onCheckedKeysChange = vi.fn()
    const extra = ({ checkState }) => void states.add(checkState)
    const { user } = renderTree('a', {
      checkable: true,
      checkedKeys: [],
      onCheckedKeysChange,
      extra,
    })
    await user.click(checkbox('a'))
    expect([[...states], onCheckedKeysChange.mock.calls[0][0]]).toEqual([['unchecked'], ['a']])
  })

  it('shows new data in the render that brings it, and causes no other', () => {
    const commits: string[] = []
    const page = (items: string) => (
      <Profiler id="tree" onRender={() => commits.push(shown())}>
        <Tree data={parse(items)} {...OPEN} />
      </Profiler>
    )
    render(page('a(b)')).rerender(page('a(b c)'))
    expect(commits).toEqual(['a b', 'a b c'])
  })

  it('gives new state and getRows when the store changes, and only then', () => {
    const { view, update } = renderTree('a(b)', { checkable: true, onAction: () => {} })
    const first = view()
    update({ onAction: () => {} })
    expect(view().state).toBe(first.state)
    expect(view().getRows).toBe(first.getRows)
    act(() => first.store.check(['b']))
    expect(view().state).not.toBe(first.state)
    expect(view().getRows).not.toBe(first.getRows)
    expect(view().store).toBe(first.store)
    expect(view().state).toMatchObject({
      checkedKeys: ['a', 'b'],
      selectedKeys: [],
      expandedKeys: [],
      focusedKey: null,
    })
  })

  it('gives the same rows through rows and getRows', () => {
    const tree = renderTree('a b c').view()
    expect(tree.rowCount).toBe(3)
    expect(tree.getRows(1, 2)[0]).toBe(tree.rows[1])
  })
})
