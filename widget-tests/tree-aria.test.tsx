import { describe, expect, it, vi } from 'vitest'
import { fakeServer } from '../packages/core/src/testing/server'
import { WithTree, act, on, press, render, screen, user } from './testing/harness'
import {
  OPEN,
  checkbox,
  checked,
  container,
  enter,
  focused,
  renderTree,
  row,
  selected,
  shown,
  toggle,
} from './testing/render-tree'

const all = (name: string) =>
  screen
    .getAllByRole('treeitem')
    .map((item) => item.getAttribute(name) ?? '-')
    .join(' ')

describe('ARIA', () => {
  it('says where each item is, counting shown siblings and no dividers', async () => {
    const { update } = await renderTree('a(x1 - b x2) c', OPEN)
    expect(['aria-level', 'aria-posinset', 'aria-setsize'].map(all)).toEqual([
      '1 2 2 2 1',
      '1 1 2 3 2',
      '2 3 3 3 2',
    ])
    await update({ filter: 'x' })
    expect(['aria-posinset', 'aria-setsize'].map(all)).toEqual(['1 1 2', '1 2 2'])
  })

  it('gives aria-expanded to branches and headings alone', async () => {
    await renderTree('a(b) c(d) e() f? [g h]', { defaultExpandedKeys: ['a'] })
    expect(all('aria-expanded')).toBe('true - false - false true -')
  })

  it.each([
    [{}, '- - -', 'false false true', null],
    [{ selectionMode: 'multiple' }, '- - -', 'false false true', 'true'],
    [{ selectionMode: 'none' }, '- - -', '- - -', null],
    [{ checkable: true }, 'mixed true false', '- - -', 'true'],
    [{ checkable: true, selectionMode: 'single' }, 'mixed true false', 'false false true', 'true'],
  ])('shows only the states that %j allows', async (options, checks, selection, isMultiple) => {
    await renderTree('a(b c)', { ...OPEN, checkedKeys: ['b'], selectedKeys: ['c'], ...options })
    expect([all('aria-checked'), all('aria-selected')]).toEqual([checks, selection])
    expect(container().getAttribute('aria-multiselectable')).toBe(isMultiple)
  })

  it('marks rows that are disabled, busy or failed', async () => {
    const { requests, loadChildren } = fakeServer()
    await renderTree('a! b?', { loadChildren, defaultExpandedKeys: ['b'] })
    expect([all('aria-disabled'), all('aria-busy')]).toEqual(['true -', '- true'])
    await act(() => requests[0].fail(new Error('offline')))
    expect([all('aria-busy'), all('aria-expanded'), shown('[data-error]')]).toEqual([
      '- -',
      '- false',
      'b',
    ])
  })

  it('has a tree that owns nothing but items', async () => {
    await renderTree('a - [g b]')
    const children = [...screen.getByRole('tree', { name: 'Items' }).children]
    expect(
      children.map((child) => child.getAttribute('role') ?? child.getAttribute('aria-hidden')),
    ).toEqual(['treeitem', 'true', 'treeitem', 'treeitem'])
    expect([toggle('a'), checkbox('a')].map((part) => part.getAttribute('aria-hidden'))).toEqual([
      'true',
      'true',
    ])
  })

  it('has headings that describe their members and cannot be selected', async () => {
    await renderTree('[g a] b')
    expect(screen.getByRole('treeitem', { description: 'g' })).toBe(row('a'))
    expect(all('aria-selected')).toBe('- false false')
  })
})

describe('keys and labels', () => {
  it('gives different ids to keys that look alike', async () => {
    await renderTree("0('' 1 '1' 'a b' a_32_b)", OPEN)
    expect(new Set(all('id').split(' ')).size).toBe(6)
  })

  it.each(['__proto__', 'constructor', '"] <b>', '', 0, -1.5, '日本 😀'])(
    'takes %j as plain text',
    async (key) => {
      const label = `<i>${key}</i>`
      const { view } = await renderTree([{ key: 'first' }, { key, label }], {
        checkable: true,
      })
      await enter('{ArrowDown} ')
      expect([focused(), view().state.checkedKeys]).toEqual([label, [key]])
      await user.click(checkbox(label))
      expect([checked(), document.querySelector('i, b')]).toEqual(['', null])
    },
  )
})

describe('props', () => {
  it('of a row hold attributes only', async () => {
    const { view } = await renderTree('a(b)', { checkable: true })
    const { props, toggleProps, checkboxProps, id } = view().rows[0]
    const names = Object.keys({ ...props, ...toggleProps, ...checkboxProps })
    expect(names.filter((name) => !/^(aria|data)-/.test(name)).sort()).toEqual([
      'id',
      'role',
      'tabIndex',
    ])
    expect(row('a').id).toBe(id)
  })

  it("of the tree call the user's handlers as well", async () => {
    const treeProps = { onKeyDown: vi.fn(), onClick: vi.fn(), className: 'mine' }
    await renderTree('a b', { treeProps })
    await user.click(row('a'))
    await press('{ArrowDown}')
    expect([selected(), focused(), container().className]).toEqual(['a', 'b', 'mine'])
    expect(treeProps.onKeyDown).toHaveBeenCalledOnce()
    expect(treeProps.onClick).toHaveBeenCalledOnce()
  })

  it('of the tree let a handler opt out with preventDefault', async () => {
    const optOut = (event: Event) => event.preventDefault()
    await renderTree('a b', { treeProps: { onKeyDown: optOut, onClick: optOut } })
    await user.click(row('a'))
    await press('{ArrowDown}')
    expect([selected(), focused()]).toEqual(['', 'a'])
  })

  it('of a row may be joined by a handler that opts out too', async () => {
    const optOut = on(
      'onKeyDown',
      (event: KeyboardEvent) => event.key === 'End' && event.preventDefault(),
    )
    await render(
      <WithTree data="a b c">
        {(tree) => (
          <ul {...tree.getTreeProps()}>
            {tree.rows.map((row) => (
              <li key={row.id} {...row.props} {...optOut}>
                {row.label}
              </li>
            ))}
          </ul>
        )}
      </WithTree>,
    )
    await press('{Tab}{End}{ArrowDown}')
    expect(focused()).toBe('b')
  })
})
