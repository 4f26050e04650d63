import { describe, expect, it } from 'vitest'
import { WithMenu, WithSelect, act, render, screen, user } from './testing/harness'
import {
  OPEN,
  Tree,
  container,
  renderEditable,
  renderTree,
  row,
  toggle,
} from './testing/render-tree'

describe('getRowFrom', () => {
  it.each([
    ['a tree', renderTree],
    ['an editable tree', renderEditable],
  ])('gives the very row of %s for its element and anything inside it', async (_, start) => {
    const { view } = await start('a(b) c', OPEN)
    for (const target of [row('b'), toggle('b'), row('b').lastChild]) {
      expect(view().getRowFrom(target)).toBe(view().rows[1])
    }
  })

  it('gives null for anything else', async () => {
    const { view } = await renderTree('a(b)', OPEN)
    const gone = row('b')
    await act(() => view().store.collapse('all'))
    for (const target of [container(), document.body, document, window, null, gone]) {
      expect(view().getRowFrom(target)).toBeNull()
    }
  })

  it('tells a number from the same text', async () => {
    const { view } = await renderTree([
      { key: 1, label: 'number' },
      { key: '1', label: 'text' },
    ])
    expect(['number', 'text'].map((label) => view().getRowFrom(row(label))?.key)).toEqual([1, '1'])
  })

  it('gives the row as it is now, to a handler from an earlier render', async () => {
    const { view } = await renderTree('a b')
    const { getRowFrom } = view()
    await user.click(row('b'))
    expect(getRowFrom(row('b'))?.selected).toBe(true)
  })

  it('gives its own row for a row of another tree inside it', async () => {
    const { view } = await renderTree('a', { extra: () => <Tree data="b" /> })
    expect(view().getRowFrom(row('b'))?.key).toBe('a')
  })

  it("finds a select's options and a submenu's items", async () => {
    let select, menu
    await render(
      <>
        <WithSelect data="a b" open>
          {(view) => (
            <ul {...(select = view).getListProps({ 'aria-label': 'Place' })}>
              {view.rows.map((row) => (
                <li key={row.id} {...row.props}>
                  {row.label}
                </li>
              ))}
            </ul>
          )}
        </WithSelect>
        <WithMenu data="c(d)" open>
          {(view) =>
            (menu = view).menus.map((panel) => (
              <ul key={panel.id} {...panel.getProps({ 'aria-label': 'Actions' })}>
                {panel.rows.map((row) => (
                  <li key={row.id} {...row.props}>
                    {row.label}
                  </li>
                ))}
              </ul>
            ))
          }
        </WithMenu>
      </>,
    )
    await user.click(screen.getByText('c'))
    expect(select.getRowFrom(screen.getByText('b'))).toBe(select.rows[1])
    expect(menu.getRowFrom(screen.getByText('d'))).toBe(menu.menus[1].rows[0])
    expect(menu.getRowFrom(screen.getByText('b'))).toBeNull()
  })
})
