import { describe, expect, it, vi } from 'vitest'
import { fakeServer } from '../packages/core/src/testing/server'
import { act, press, screen } from './testing/harness'
import { copyItem, ctrlOn, renderPanes, said } from './testing/panes'
import { focused, parse, row, shown } from './testing/render-tree'

async function move(from: string, to: string) {
  await ctrlOn(row(from), 'x')
  await ctrlOn(row(to), 'v')
}

describe('cut and paste between trees', () => {
  it('moves the rows with all below them, focuses them, and says where they are', async () => {
    const { outline, views } = await renderPanes('a(b) c', 'x(y)')
    await ctrlOn(row('a'), 'x')
    expect(views.right.state.canPaste).toBe(true)
    await ctrlOn(row('x'), 'v')
    expect([outline(), focused()]).toEqual(['c | x(y a(b))', 'a'])
    expect([said(), views.right.state.canPaste]).toEqual([
      'Moved a to position 2 of 2 in x.',
      false,
    ])
  })

  it('reaches an empty tree', async () => {
    const { outline } = await renderPanes('a', '')
    await ctrlOn(row('a'), 'x')
    await act(() => row('a').focus())
    await press('{Tab}{Control>}v')
    expect([outline(), focused()]).toEqual(['| a', 'a'])
    expect(screen.getByRole('tree', { name: 'left' }).tabIndex).toBe(0)
  })

  it.each([
    ['another group', { dragGroup: 'other' }],
    ['no group', { dragGroup: undefined }],
    ['readOnly', { readOnly: true }],
  ])('does not reach a tree with %s', async (_, right) => {
    const { outline, views } = await renderPanes('a', 'x', { right })
    await move('a', 'x')
    expect([outline(), views.right.state.canPaste]).toEqual(['a | x', false])
  })

  it('keeps one lot of rows for the group, and Escape in either tree drops it', async () => {
    await renderPanes('a', 'x')
    await ctrlOn(row('a'), 'x')
    await ctrlOn(row('x'), 'x')
    expect(shown('[data-cut]')).toBe('x')
    await act(() => row('a').focus())
    await press('{Escape}')
    expect([shown('[data-cut]'), said()]).toEqual(['', 'Move cancelled.'])
  })

  it('forgets the rows of a tree that unmounts', async () => {
    const { update, views } = await renderPanes('a', 'x')
    await ctrlOn(row('a'), 'x')
    await update('left', null)
    await ctrlOn(row('x'), 'v')
    expect([shown(), views.right.state.canPaste]).toEqual(['x', false])
  })

  it('refuses a key that the target has, however deep', async () => {
    const { outline } = await renderPanes('a(b(c))', 'x(c)')
    await move('a', 'x')
    expect([outline(), said()]).toEqual([
      'a(b(c)) | x(c)',
      'Cannot add a: this tree already has it, or part of it.',
    ])
  })

  it.each([
    ['canDrop of the target', { right: { canDrop: ({ nodes }) => nodes[0].key !== 'a' } }],
    ['canRemove of the origin', { left: { canRemove: () => false } }],
  ])('obeys %s', async (_, options) => {
    const { outline } = await renderPanes('a', 'x', options)
    await move('a', 'x')
    expect([outline(), said()]).toEqual(['a | x', 'Cannot move a there.'])
  })

  it('takes loaded children along, and loads the rest first', async () => {
    const { requests, loadChildren } = fakeServer()
    const onDataChange = vi.fn()
    const { outline } = await renderPanes('a?', 'x', {
      left: { loadChildren, defaultExpandedKeys: ['a'] },
      right: { onDataChange },
    })
    await act(() => requests[0].answer(parse('b?')))
    await move('a', 'x')
    expect(outline()).toBe('a(b) | x')
    await act(() => requests[1].answer(parse('c')))
    expect([outline(), onDataChange.mock.lastCall]).toEqual(['| x a(b(c))', [parse('x a?(b?(c))')]])
  })

  it('copies from a read-only tree, by that tree’s copyItem', async () => {
    const { outline } = await renderPanes('a(b)', 'x', { left: { copyItem, readOnly: true } })
    await ctrlOn(row('a'), 'c')
    await ctrlOn(row('x'), 'v')
    expect(outline()).toBe('a(b) | x a+(b+)')
  })
})
