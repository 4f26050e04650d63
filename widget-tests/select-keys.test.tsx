import { describe, expect, it, vi } from 'vitest'
import { act, fireEvent, press, screen, user } from './testing/harness'
import {
  active,
  combobox,
  isOpen,
  lists,
  membersOf,
  partOf,
  row,
  starterOf,
  tags,
  trace,
} from './testing/popup-screen'
import { Select } from './testing/popup-widgets'

const start = starterOf(Select)

describe('roles', () => {
  it('ties the trigger to a listbox that has its name, while it is open', async () => {
    await start({ data: 'a b!', defaultSelectedKeys: ['a'] })
    expect(combobox().getAttribute('aria-haspopup')).toBe('listbox')
    expect([isOpen(), combobox().hasAttribute('aria-controls'), active()]).toEqual([
      false,
      false,
      null,
    ])
    await press('{Enter}')
    expect(combobox().getAttribute('aria-controls')).toBe(
      screen.getByRole('listbox', { name: 'Place' }).id,
    )
    expect(screen.getByRole('option', { selected: true })).toBe(row('a'))
    expect(row('b').getAttribute('aria-disabled')).toBe('true')
    expect(document.activeElement).toBe(combobox())
  })

  it('names each group, and hides dividers', async () => {
    await start({ data: '[g a b] - [h c]', defaultOpen: true })
    expect([membersOf('g'), membersOf('h')]).toEqual(['a b', 'c'])
    expect(document.querySelector('[data-kind=divider]')!.getAttribute('aria-hidden')).toBe('true')
  })

  it('gives nested data a tree, with mixed checks', async () => {
    await start({ data: 'a(b c)', checkable: true, defaultCheckedKeys: ['b'], defaultOpen: true })
    expect(combobox().getAttribute('aria-haspopup')).toBe('tree')
    expect(screen.getByRole('tree').getAttribute('aria-multiselectable')).toBe('true')
    const checks = screen.getAllByRole('treeitem').map((item) => item.getAttribute('aria-checked'))
    expect(checks).toEqual(['mixed', 'true', 'false'])
  })
})

describe('keys', () => {
  it.each(['{ArrowDown}', '{ArrowUp}', '{Enter}', ' ', '{Alt>}{ArrowDown}{/Alt}'])(
    'opens on "%s" at the selected row, revealed',
    async (key) => {
      await start({ data: 'a b(c(d e))', defaultSelectedKeys: ['e'] })
      await press(key)
      expect([active(), lists()]).toEqual(['e', ['a b c d e']])
    },
  )

  it.each([
    ['{Home}', 'a'],
    ['{End}', 'c'],
  ])('opens on %s at that end', async (key, end) => {
    await start({ data: 'a b c', defaultSelectedKeys: ['b'] })
    await press(key)
    expect(active()).toBe(end)
  })

  it('skips disabled options, headings and dividers, and stops at the ends', async () => {
    await start({ data: '[g a! b c!] - [h d e f!]' })
    expect(await trace('Down Down Down Down Up Home Up End PageUp PageDown', active)).toBe(
      'b d e e d b b e b e',
    )
  })

  it.each(['{Enter}', ' '])('picks with "%s", and closes', async (key) => {
    const onSelectedKeysChange = vi.fn()
    await start({ data: 'a b', onSelectedKeysChange })
    await press(`{ArrowDown}{ArrowDown}${key}`)
    expect([tags(), isOpen()]).toEqual(['b', false])
    expect(onSelectedKeysChange).toHaveBeenCalledExactlyOnceWith(['b'], { key: 'b' })
  })

  it('keeps a single value that is picked again', async () => {
    await start({ data: 'a b', defaultSelectedKeys: ['b'] })
    await press('{Enter}{Enter}')
    expect([tags(), isOpen()]).toEqual(['b', false])
  })

  it('toggles and stays open when several can be picked', async () => {
    await start({ data: 'a b', selectionMode: 'multiple', defaultOpen: true })
    await press('{End}{Enter}{Home}{Enter}')
    expect(tags()).toBe('b a')
    await press('{Enter}')
    expect([tags(), isOpen()]).toEqual(['b', true])
  })

  it.each(['{Escape}', '{Tab}', '{Shift>}{Tab}{/Shift}', '{Alt>}{ArrowUp}{/Alt}'])(
    'closes on %s and keeps the value',
    async (key) => {
      await start({ data: 'a b', defaultSelectedKeys: ['a'] })
      await press(`{ArrowDown}{ArrowDown}${key}`)
      expect([tags(), isOpen()]).toEqual(['a', false])
      expect(document.activeElement === combobox()).toBe(!key.includes('Tab'))
    },
  )

  it('keeps Escape from a dialog around it only while it is open', async () => {
    await start({ data: 'a', defaultOpen: true })
    const heard = vi.fn()
    document.body.addEventListener('keydown', heard)
    expect(await trace('Escape Escape', () => heard.mock.calls.length)).toBe('0 1')
    document.body.removeEventListener('keydown', heard)
  })

  it.each([
    ['ltr', 'Right', 'Left'],
    ['rtl', 'Left', 'Right'],
  ])('folds a tree under dir="%s"', async (dir, into, out) => {
    document.documentElement.dir = dir
    await start({ data: 'a(b) c', defaultOpen: true })
    expect(await trace(`${into} ${into} ${out}`, active)).toBe('a b a')
    expect(await trace(out, lists)).toBe('a c')
  })

  it('folds a branch rather than pick it, without pickBranches', async () => {
    await start({ data: 'a(b)', pickBranches: false, defaultOpen: true })
    expect(await trace('Enter', lists)).toBe('a b')
    await user.click(row('a'))
    expect([lists(), tags()]).toEqual([['a'], ''])
  })

  it('reaches the options below a disabled branch', async () => {
    await start({ data: 'a!(b)', defaultOpen: true })
    await press('{Enter}{ArrowDown}{Enter}')
    expect(tags()).toBe('b')
  })

  it('jumps to typed text whatever its case or accents, opening first', async () => {
    await start({ data: "Chad Égypte 'El Salvador' Elba! Eritrea" })
    expect(await trace('e e e e', active)).toBe('Égypte El Salvador Eritrea Égypte')
    vi.advanceTimersByTime(501)
    await press('EL s')
    expect([active(), tags()]).toEqual(['El Salvador', ''])
  })

  it('leaves keys alone during composition, or with an unrelated modifier', async () => {
    await start({ data: 'a b', defaultOpen: true })
    expect(await fireEvent.keyDown(combobox(), { key: 'Enter', isComposing: true })).toBe(true)
    expect(await fireEvent.keyDown(combobox(), { key: 'ArrowDown', ctrlKey: true })).toBe(true)
    expect(await fireEvent.keyDown(combobox(), { key: 'b', metaKey: true })).toBe(true)
    expect([active(), tags()]).toEqual(['a', ''])
  })
})

describe('pointer', () => {
  it('opens and closes on a click of the trigger, or of its label', async () => {
    await start({ data: 'a' })
    for (const target of [combobox(), screen.getByText('Place')]) {
      await user.click(target)
      expect(isOpen()).toBe(true)
      await user.click(target)
      expect(isOpen()).toBe(false)
    }
  })

  it('picks what is clicked, and keeps focus on the trigger', async () => {
    await start({ data: '[g a b! c]', defaultOpen: true })
    await user.click(row('b'))
    await user.click(row('g'))
    expect([tags(), isOpen()]).toEqual(['', true])
    await user.click(row('c'))
    expect([tags(), isOpen(), document.activeElement]).toEqual(['c', false, combobox()])
  })

  it('follows the pointer, but not onto a disabled option or its parent', async () => {
    await start({ data: 'a(b c!)', defaultExpandedKeys: 'all', defaultOpen: true })
    await user.hover(row('b'))
    await user.hover(row('c'))
    expect(active()).toBe('b')
  })

  it('folds on a click of the toggle, and ticks on a click of the row', async () => {
    await start({ data: 'a(b c)', checkable: true, defaultOpen: true })
    await user.click(partOf('a', 'toggle'))
    expect([lists(), tags()]).toEqual([['a b c'], ''])
    await user.click(row('a'))
    expect([tags(), isOpen()]).toEqual(['a b c', true])
  })

  it('closes on a press outside, but not on one in the popup', async () => {
    await start({ data: 'a', defaultOpen: true })
    await user.click(screen.getByTestId('popup'))
    expect(isOpen()).toBe(true)
    await user.click(document.body)
    expect(isOpen()).toBe(false)
  })

  it('closes when focus is taken elsewhere', async () => {
    await start({ data: 'a', defaultOpen: true })
    await act(() => screen.getByText('Reset').focus())
    expect(isOpen()).toBe(false)
  })
})
