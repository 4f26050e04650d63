import { describe, expect, it, vi } from 'vitest'
import { fakeServer } from '../packages/core/src/testing/server'
import { act, press, screen } from './testing/harness'
import { OPEN, enter, focused, parse, renderEditable, shown } from './testing/render-tree'

const alt = (arrow: string) => `{Alt>}{Arrow${arrow}}{/Alt}`
const ctrl = (keys: string) => `{Control>}${keys}{/Control}`
const said = () => screen.getByRole('status').textContent

describe('moving by keyboard', () => {
  it.each([
    ['Alt + Down moves down', 'a b(x) c', alt('Down'), 'b(x) a c', 'a'],
    ['Alt + Up moves up', 'a b c', 'c' + alt('Up'), 'a c b', 'c'],
    ['Alt + Up stops at the first sibling', 'a(b)', 'b' + alt('Up'), 'a(b)', 'b'],
    ['Alt + Right indents', 'a(b) c', 'c' + alt('Right'), 'a(b c)', 'c'],
    ['Alt + Right does not nest in a leaf', 'a b', 'b' + alt('Right'), 'a b', 'b'],
    ['Alt + Left outdents', 'a(b c) d', 'b' + alt('Left'), 'a(c) b d', 'b'],
    ['Alt + Left stops at the roots', 'a b', alt('Left'), 'a b', 'a'],
    [
      'cut and paste on a branch moves into it',
      'a b(c)',
      ctrl('x') + 'b' + ctrl('v'),
      'b(c a)',
      'a',
    ],
    ['cut and paste on a leaf moves after it', 'a b c', '{Meta>}x{/Meta}b{Meta>}v', 'b a c', 'a'],
    ['a row cannot be pasted into itself', 'a(b(c))', ctrl('x') + 'b' + ctrl('v'), 'a(b(c))', 'b'],
    ['Escape forgets what was cut', 'a b', ctrl('x') + '{Escape}b' + ctrl('v'), 'a b', 'b'],
    ['a disabled row stays', 'a! b', alt('Down') + '{Delete}', 'a! b', 'a'],
    ['Delete removes, and focuses the next sibling', 'a(b) c', '{Delete}', 'c', 'c'],
    ['Cmd + Backspace removes too', 'a b', 'b{Meta>}{Backspace}', 'a', 'a'],
    ['Ctrl + Z undoes', 'a b', alt('Down') + ctrl('z'), 'a b', 'a'],
    ['Ctrl + Shift + Z redoes', 'a b', alt('Down') + ctrl('z{Shift>}Z'), 'b a', 'a'],
    ['Ctrl + Z brings back the only row', 'a', '{Delete}' + ctrl('z'), 'a', 'a'],
  ])('%s', async (_, items, keys, after, focus) => {
    const { view } = await renderEditable(items, OPEN)
    await enter(keys)
    expect([view().editor.getData(), focused()]).toEqual([parse(after), focus])
  })

  it('swaps indenting and outdenting under dir="rtl"', async () => {
    const { view } = await renderEditable('a(b) c', { treeProps: { dir: 'rtl' } })
    await enter('c' + alt('Left'))
    expect(view().editor.getData()).toEqual(parse('a(b c)'))
  })

  it('nests in a leaf when asked to, and opens it', async () => {
    await renderEditable('a b', { nestInLeaves: true })
    await enter('b' + alt('Right'))
    expect([shown('[aria-level="2"]'), focused()]).toEqual(['b', 'b'])
  })

  it('moves and removes the selected rows together, as one undo step', async () => {
    await renderEditable('a b c d', {
      selectionMode: 'multiple',
      defaultSelectedKeys: ['a', 'b'],
    })
    await enter(alt('Down'))
    expect([shown(), said()]).toEqual([
      'c a b d',
      'Moved 2 items to position 2 of 4 at the top level.',
    ])
    await press('{Delete}')
    expect(shown()).toBe('c d')
    await press(ctrl('z'))
    expect(shown()).toBe('c a b d')
  })

  it('marks cut rows until they are pasted', async () => {
    await renderEditable('a b')
    await enter(ctrl('x'))
    expect(shown('[data-cut]')).toBe('a')
    await press('b' + ctrl('v'))
    expect(shown('[data-cut]')).toBe('')
  })

  it('loads a branch before pasting into it', async () => {
    const { requests, loadChildren } = fakeServer()
    await renderEditable('a b?', { loadChildren })
    await enter(ctrl('x') + 'b' + ctrl('v'))
    await act(() => requests[0].answer(parse('c')))
    expect([shown(), focused()]).toEqual(['b c a', 'a'])
  })

  it('obeys canDrag, canDrop and canRemove', async () => {
    const canDrop = vi.fn(() => false)
    await renderEditable('a b(c)', {
      canDrag: ({ key }) => key === 'a',
      canDrop,
      canRemove: () => false,
    })
    await enter(alt('Down') + 'b' + alt('Up') + '{Delete}')
    expect([shown(), said()]).toEqual(['a b', 'Cannot move a there.'])
    expect(canDrop.mock.calls).toMatchObject([[{ nodes: [{ key: 'a' }], parent: null, index: 1 }]])
  })
})

describe('the live region', () => {
  it('is outside the tree, and announces each edit', async () => {
    await renderEditable('a(b) c')
    expect(screen.getByRole('status').closest('[role=tree]')).toBe(null)
    await enter('c' + alt('Right'))
    expect(said()).toBe('Moved c to position 2 of 2 in a.')
    await press('{Delete}')
    expect(said()).toBe('Removed c.')
    await press(ctrl('z'))
    expect(said()).toBe('Undone.')
  })

  it('counts positions as the rows do, without dividers', async () => {
    await renderEditable('a - b c')
    await enter('b' + alt('Down'))
    expect(said()).toBe('Moved b to position 3 of 3 at the top level.')
  })

  it("takes the user's words, as text", async () => {
    await renderEditable('a b', {
      messages: { moved: ([label], to) => `<b>${label}</b> ${to.position}` },
    })
    await enter(alt('Down'))
    expect(said()).toBe('<b>a</b> 2')
  })
})
