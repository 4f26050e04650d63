import { describe, expect, it, vi } from 'vitest'
import { WithTree, press, render, screen, user } from './testing/harness'

const listOf = (rows, parentKey) =>
  rows
    .filter((row) => row.parentKey === parentKey)
    .map((row) => (
      <li key={row.id} {...row.props} data-testid={row.key}>
        <div>
          {row.isLeaf ? (
            <a href={`#${row.key}`} tabIndex={-1}>
              {row.label}
            </a>
          ) : (
            row.label
          )}
        </div>
        {row.expanded && <ul role="group">{listOf(rows, row.key)}</ul>}
      </li>
    ))

const start = (treeProps = {}) =>
  render(
    <WithTree data="a(b(c))" defaultExpandedKeys="all">
      {(tree) => (
        <ul {...tree.getTreeProps({ 'aria-label': 'Items', ...treeProps })}>
          {listOf(tree.rows, null)}
        </ul>
      )}
    </WithTree>,
  )

describe('rows inside rows', () => {
  it('focus moves from a row to the one around it', async () => {
    await start()
    await user.tab()
    await press('{End}{ArrowUp}')
    expect(document.activeElement).toBe(screen.getByTestId('b'))
    await press('{Home}')
    expect(document.activeElement).toBe(screen.getByTestId('a'))
  })

  it("Enter on a branch collapses it, and does not follow a descendant's link", async () => {
    const onClick = vi.fn()
    await start({ onClick })
    await user.tab()
    await press('{Enter}')
    expect(screen.getByTestId('a').getAttribute('aria-expanded')).toBe('false')
    expect(onClick).not.toHaveBeenCalled()
  })
})
