import { describe, expect, it, vi } from 'vitest'
import { fakeServer, settled } from '../packages/core/src/testing/server'
import { sourceServer } from '../packages/core/src/testing/source-server'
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

  it.each([
    ['left', 'a b | x(y)'],
    ['right', 'a | x(y) b'],
  ] as const)('pastes among the roots of the %s tree for a null key', async (side, after) => {
    const { outline, views } = await renderPanes('a(b)', 'x(y)')
    await ctrlOn(row('b'), 'x')
    await act(() => views[side].runCommand('paste', null))
    expect(outline()).toBe(after)
  })

  it('takes along what a filter hides, into a tree whose filter hides the rows', async () => {
    const { outline } = await renderPanes('a(b c)', 'x', {
      left: { filter: 'b' },
      right: { filter: 'x' },
    })
    await move('a', 'x')
    expect([outline(), shown(), focused()]).toEqual(['| x a(b c)', 'x', 'x'])
    expect(said()).toBe('Moved a to position 2 of 2 at the top level.')
  })

  it('does not take rows from a tree that is read-only, or has become so', async () => {
    const { outline, update } = await renderPanes('a b', 'x')
    await ctrlOn(row('a'), 'x')
    await update('left', { readOnly: true })
    await move('b', 'x')
    expect([outline(), said()]).toEqual(['a b | x', 'Cannot move a there.'])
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

/** An `onEdit` whose calls the test answers. */
function slowServer() {
  const calls: { edits: object[]; cause: string; answer(isYes: boolean): Promise<void> }[] = []
  const onEdit = (edits, { cause }) =>
    new Promise<boolean>((resolve) => {
      calls.push({ edits, cause, answer: (isYes) => act(() => (resolve(isYes), settled())) })
    })
  return { calls, options: { onEdit, onEditError() {} } }
}

async function startMove(items = 'a(b) c') {
  const [left, right] = [slowServer(), slowServer()]
  const panes = await renderPanes(items, 'x', { left: left.options, right: right.options })
  await move('a', 'x')
  return { ...panes, left: left.calls, right: right.calls }
}

describe('a move between trees that save their edits', () => {
  it('inserts first, removes once that is accepted, and is no undo step', async () => {
    const { left, right, outline, views } = await startMove()
    const place = { parentKey: null, index: 1, afterKey: 'x', beforeKey: null }
    expect(right).toMatchObject([
      { cause: 'transfer', edits: [{ type: 'insert', items: parse('a(b)'), ...place }] },
    ])
    expect([left, outline()]).toEqual([[], 'a(b) c | x a(b)'])
    await right[0].answer(true)
    expect(left).toMatchObject([{ cause: 'transfer', edits: [{ type: 'remove', keys: ['a'] }] }])
    await left[0].answer(true)
    expect([outline(), views.left.state.canUndo, views.right.state.canUndo]).toEqual([
      'c | x a(b)',
      false,
      false,
    ])
  })

  it('leaves the origin alone if the target refuses', async () => {
    const { left, right, outline } = await startMove()
    await right[0].answer(false)
    expect([left, outline(), said()]).toEqual([[], 'a(b) c | x', 'The change to a was not saved.'])
  })

  it('keeps the rows cut if the target refuses at once', async () => {
    const { outline } = await renderPanes('a', 'x', { right: { onEdit: () => false } })
    await move('a', 'x')
    expect([outline(), shown('[data-cut]'), said()]).toEqual([
      'a | x',
      'a',
      'The change to a was not saved.',
    ])
  })

  it.each([
    [true, 'a(b) c | x', 'Could not move a. The move was taken back.'],
    [false, 'a(b) c | x a(b)', 'Could not finish moving a, now in both trees.'],
  ])(
    'takes the rows out again if the origin refuses, and says if that is accepted: %s',
    async (isYes, after, words) => {
      const { left, right, outline } = await startMove()
      await right[0].answer(true)
      await left[0].answer(false)
      expect(right[1]).toMatchObject({
        cause: 'transfer',
        edits: [{ type: 'remove', keys: ['a'] }],
      })
      await right[1].answer(isYes)
      expect([outline(), said()]).toEqual([after, words])
    },
  )

  it('takes them out under the key that the target’s server gave', async () => {
    const { left, right, outline, views } = await startMove('a')
    await act(() => views.right.editor.receive([{ type: 'update', key: 'a', item: { key: 7 } }]))
    await right[0].answer(true)
    await left[0].answer(false)
    await right[1].answer(true)
    expect([right[1].edits, outline()]).toEqual([[{ type: 'remove', keys: [7] }], 'a | x'])
  })

  it('is taken back if the origin’s rows change meanwhile', async () => {
    const { left, right, outline, views } = await startMove()
    await act(() =>
      views.left.editor.receive([{ type: 'insert', items: parse('new'), parentKey: 'a' }]),
    )
    await right[0].answer(true)
    await right[1].answer(true)
    expect([left, outline()]).toEqual([[], 'a(b new) c | x'])
  })

  it('is taken back if the origin unmounts', async () => {
    const { left, right, update } = await startMove()
    await update('left', null)
    await right[0].answer(true)
    await right[1].answer(true)
    expect([left, shown()]).toEqual([[], 'x'])
  })

  it('is finished if the target unmounts', async () => {
    const { left, right, update } = await startMove()
    await update('right', null)
    await right[0].answer(true)
    await left[0].answer(true)
    expect(shown()).toBe('c')
  })

  it('tells the origin’s server even if the tree no longer shows the rows', async () => {
    const { left, right, update } = await startMove()
    await update('left', { data: parse('other') })
    await right[0].answer(true)
    expect(left).toMatchObject([{ cause: 'transfer', edits: [{ type: 'remove', keys: ['a'] }] }])
  })

  it('keeps the user from editing the rows until it is over', async () => {
    const { left, right, outline, views } = await startMove()
    await act(() => views.left.runCommand('remove', 'b'))
    await act(() => views.right.runCommand('cut', 'a'))
    expect(said()).toBe('Wait until a can be edited: a move is being saved.')
    await act(() => views.left.runCommand('indent', 'c'))
    expect([outline(), shown('[data-cut]')]).toEqual(['a(b) c | x a(b)', ''])
    await right[0].answer(true)
    await left[0].answer(true)
    await act(() => views.right.runCommand('cut', 'a'))
    expect(shown('[data-cut]')).toBe('a')
  })
})

describe('with a source', () => {
  async function start(items: string, right = 'x') {
    const server = sourceServer(items)
    const panes = await renderPanes('', right, {
      left: { data: undefined, source: server.source, defaultExpandedKeys: ['a'], autoLoad: false },
    })
    await act(server.answerAll)
    return { server, ...panes }
  }

  it('loads every page of a branch before it leaves', async () => {
    const { server, outline } = await start('a(b c d(e f g))')
    await move('a', 'x')
    await act(server.answerAll)
    expect(outline()).toBe('| x a(b c d(e f g))')
  })

  it('loads the rest of a branch that a search shows a part of', async () => {
    const { server, outline, update } = await start('a(b c d(e f g))')
    await update('left', { filter: 'g' })
    await vi.waitFor(() => server.call('search g'), 10_000)
    await act(server.answerAll)
    expect(shown()).toBe('a d g x')
    await move('d', 'x')
    await act(server.answerAll)
    expect(outline()).toMatch(/\| x d\(e f g\)$/)
  })

  it('moves nothing if a page fails', async () => {
    const { server, outline } = await start('a(b c d)')
    await move('a', 'x')
    await act(() => server.call('a@2').fail(new Error('offline')))
    expect([outline(), said()]).toEqual(['a(b c) | x', 'Could not load a.'])
  })

  it('pastes on a more row after the last loaded child', async () => {
    const { outline } = await start('a(b c d)')
    await move('x', 'Load more')
    expect(outline()).toBe('a(b c x) |')
  })

  it('never cuts, moves, renames or removes a more row, or asks about it', async () => {
    const { outline, update } = await start('a(b c d)')
    const can = vi.fn(() => true)
    await update('left', { canDrag: can, canRemove: can, canRename: can, copyItem })
    await act(() => row('Load more').focus())
    await press('{Control>}xc{/Control}{Alt>}{ArrowUp}{ArrowLeft}{/Alt}{F2}{Delete}')
    expect([outline(), focused(), said(), can.mock.calls]).toEqual([
      'a(b c) | x',
      'Load more',
      expect.not.stringMatching(/Cut|Cop|Cannot/),
      [],
    ])
  })
})

describe('a key that a server gives', () => {
  const giveKey = (view, key: string, item: object) =>
    act(() => view.editor.receive([{ type: 'update', key, item }]))

  it('is followed by cut rows', async () => {
    const { outline, views } = await renderPanes('a', 'x')
    await ctrlOn(row('a'), 'x')
    await giveKey(views.left, 'a', { key: 7 })
    expect([shown('[data-cut]'), views.left.state.cutKeys]).toEqual(['7', [7]])
    await ctrlOn(row('x'), 'v')
    expect([outline(), views.right.state.canPaste]).toEqual(['| x 7', false])
  })

  it.each([
    ['their own tree', 'a x?', '', 'left', '8(y 7) |'],
    ['another tree', 'a', 'x?', 'right', '| 8(y 7)'],
  ] as const)(
    'is followed by rows that wait for a branch of %s, and by the branch',
    async (_, left, right, target, after) => {
      const { requests, loadChildren } = fakeServer()
      const both = { loadChildren, defaultExpandedKeys: [] }
      const { outline, views } = await renderPanes(left, right, { both })
      await move('a', 'x')
      await giveKey(views.left, 'a', { key: 7 })
      await giveKey(views[target], 'x', { key: 8, isLeaf: false })
      await act(settled)
      await act(() => requests.at(-1).answer(parse('y')))
      expect([outline(), shown('[data-cut]')]).toEqual([after, ''])
    },
  )

  it('is waited for, if a row that is to leave is still being saved', async () => {
    const { calls, options } = slowServer()
    const { outline, views } = await renderPanes('', 'x', { left: options })
    await act(() => views.left.editor.insert(parse('new'), { into: null }))
    await move('new', 'x')
    await giveKey(views.left, 'new', { key: 7 })
    await calls[0].answer(true)
    await calls[1].answer(true)
    expect([outline(), calls[1].edits]).toEqual(['| x 7', [{ type: 'remove', keys: [7] }]])
  })
})
