import { describe, expect, it, vi } from 'vitest'
import { fireEvent, press } from './testing/harness'
import {
  OPEN,
  checked,
  enter,
  fakeLayout,
  focused,
  parse,
  renderTree,
  row,
  selected,
  shown,
} from './testing/render-tree'

const [DOWN, UP, LEFT, RIGHT] = ['{ArrowDown}', '{ArrowUp}', '{ArrowLeft}', '{ArrowRight}']
const numbers = (count: number) => Array.from({ length: count }, (_, key) => ({ key }))

describe('moving', () => {
  it.each([
    ['Down goes to the next row', 'a(b) c', DOWN, 'b'],
    ['Down stops at the last row', 'a b', DOWN + DOWN, 'b'],
    ['Up goes to the previous row', 'a(b) c', '{End}' + UP, 'b'],
    ['Up stops at the first row', 'a b', UP, 'a'],
    ['Down passes over dividers and headings', 'a - [g b]', DOWN, 'b'],
    ['Up passes over dividers and headings', 'a - [g b]', '{End}' + UP, 'a'],
    ['Down lands on a disabled row', 'a b! c', DOWN, 'b'],
    ['Right on an open branch goes to its first child', 'a(- [g b])', RIGHT, 'b'],
    ['Right on a leaf stays', 'a b', RIGHT, 'a'],
    ['Right on an empty folder stays', 'a?() b', RIGHT + RIGHT, 'a'],
    ['Left goes to the nearest ancestor that takes focus', 'a([g b c])', '{End}' + LEFT, 'a'],
    ['Left on a root leaf stays', 'a b', DOWN + LEFT, 'b'],
    ['Home goes to the first row that takes focus', '- [g a b]', '{End}{Home}', 'a'],
    ['End goes to the last row that takes focus', 'a(b) -', '{End}', 'b'],
  ])('%s', async (_, items, keys, expected) => {
    await renderTree(items, OPEN)
    await enter(keys)
    expect(focused()).toBe(expected)
  })

  it('lands on a heading that can be ticked, and on no other', async () => {
    await renderTree('a [g b] [h c!]', { checkable: true })
    await enter(DOWN)
    expect(focused()).toBe('g')
    await press(' ' + DOWN + DOWN)
    expect([focused(), checked()]).toEqual(['c', 'g b'])
  })

  it('pages by a screen, less one row, and stops at the ends', async () => {
    fakeLayout()
    await renderTree(numbers(25))
    await enter('{PageDown}')
    expect(focused()).toBe('9')
    await press('{PageDown}{PageDown}{PageUp}')
    expect(focused()).toBe('15')
    await press('{PageUp}{PageUp}')
    expect(focused()).toBe('0')
  })
})

describe('folding', () => {
  it('opens with Right and closes with Left, without moving', async () => {
    await renderTree('a!(b) c')
    await enter(RIGHT)
    expect([shown(), focused()]).toEqual(['a b c', 'a'])
    await press(LEFT)
    expect([shown(), focused()]).toEqual(['a c', 'a'])
  })

  it('swaps Left and Right under dir="rtl"', async () => {
    await renderTree('a(b)', { treeProps: { dir: 'rtl' } })
    await enter(LEFT + LEFT)
    expect(focused()).toBe('b')
    await press(RIGHT + RIGHT)
    expect(shown()).toBe('a')
  })

  it('opens all siblings, and nothing deeper, with *', async () => {
    await renderTree('a(b(c)) d(e) f')
    await enter('*')
    expect([shown(), focused()]).toEqual(['a b d e f', 'a'])
  })
})

describe('Space and Enter', () => {
  it('Space toggles the check of a checkable tree, and selects nothing', async () => {
    await renderTree('a b', { checkable: true, selectionMode: 'single' })
    await enter(' ')
    expect([checked(), selected()]).toEqual(['a', ''])
    await press(' ')
    expect(checked()).toBe('')
  })

  it('Space toggles the selection of any other', async () => {
    await renderTree('a b')
    await enter(` ${DOWN} `)
    expect(selected()).toBe('b')
    await press(' ')
    expect(selected()).toBe('')
  })

  it('Enter toggles a branch when there is no onAction', async () => {
    await renderTree('a(b)')
    await enter('{Enter}')
    expect([shown(), selected()]).toEqual(['a b', ''])
    await press('{Enter}')
    expect(shown()).toBe('a')
  })

  it('Enter selects where Space ticks, and then calls onAction instead of folding', async () => {
    const onAction = vi.fn()
    await renderTree('a(b)', { checkable: true, selectionMode: 'single', onAction })
    await enter('{Enter}')
    expect(onAction.mock.calls).toMatchObject([[{ key: 'a', selected: true }]])
    expect([shown(), checked()]).toEqual(['a', ''])
  })

  it('neither does anything to a disabled leaf', async () => {
    const onAction = vi.fn()
    await renderTree('a!', { checkable: true, selectionMode: 'single', onAction })
    await enter(' {Enter}')
    expect([checked(), selected(), onAction.mock.calls]).toEqual(['', '', []])
  })
})

describe('typing', () => {
  const data = ['Spain', 'New York', 'New Zealand', 'Île', 'nauru', '(x', '.*'].map((label) => ({
    key: label,
    label,
  }))

  it.each([
    ['ignores case and accents', 'IL', 'Île'],
    ['cycles on a repeated letter', 'nnn', 'nauru'],
    ['wraps around', '{End}s', 'Spain'],
    ['stays on a row that still fits', 'new', 'New York'],
    ['takes a space as part of the text', 'new z', 'New Zealand'],
    ['takes pattern characters as text', '.*', '.*'],
    ['takes a bracket as text', '(', '(x'],
    ['stays when nothing fits', 'q', 'Spain'],
  ])('%s', async (_, keys, expected) => {
    await renderTree(data, { checkable: true })
    await enter(keys)
    expect([focused(), checked()]).toEqual([expected, ''])
  })

  it('starts anew after 500 ms', async () => {
    await renderTree(data, { checkable: true })
    await enter('n')
    vi.advanceTimersByTime(499)
    await press('a')
    expect(focused()).toBe('nauru')
    vi.advanceTimersByTime(501)
    await press(' s')
    expect([focused(), checked()]).toEqual(['Spain', 'nauru'])
  })

  it('looks only at rows that are shown and take focus', async () => {
    await renderTree('a(b1) [b2 c] b3')
    await enter('b')
    expect(focused()).toBe('b3')
  })
})

describe('keys that are left alone', () => {
  it.each([
    ['during composition', { key: 'ArrowDown', isComposing: true }],
    ['that end a composition in Safari', { key: 'Enter', keyCode: 229 }],
    ['typed during composition', { key: 'c', isComposing: true }],
    ['with Alt', { key: 'ArrowRight', altKey: true }],
    ['with Ctrl', { key: 'c', ctrlKey: true }],
    ['with Cmd', { key: 'ArrowDown', metaKey: true }],
    ['that select all where only one can be', { key: 'a', ctrlKey: true }],
    ['that have no meaning', { key: 'Escape' }],
  ])('%s', async (_, event) => {
    await renderTree(parse('a(b) c'))
    await enter()
    expect(await fireEvent.keyDown(row('a'), event)).toBe(true)
    expect([shown(), focused()]).toEqual(['a c', 'a'])
  })

  it.each(['ArrowDown', 'ArrowUp', 'Home', 'End', 'PageDown', ' '])(
    'are not "%s", which would scroll',
    async (key) => {
      await renderTree('a')
      await enter()
      expect(await fireEvent.keyDown(row('a'), { key })).toBe(false)
    },
  )
})
