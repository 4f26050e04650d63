import { describe, expect, it, vi } from 'vitest'
import type { Item } from '../packages/core/src/testing/notation'
import { fireEvent, press, screen, user } from './testing/harness'
import {
  createLoader,
  focused,
  lists,
  membersOf,
  row,
  starterOf,
  trace,
} from './testing/popup-screen'
import { Menu } from './testing/popup-widgets'

const start = starterOf(Menu)
const button = () => screen.getByRole('button', { name: 'Actions' })

describe('roles', () => {
  it('names each menu after what opened it, and each group after its heading', async () => {
    await start({ data: 'a(b) - [g c d!]' })
    expect(button().getAttribute('aria-haspopup')).toBe('menu')
    expect(button().getAttribute('aria-expanded')).toBe('false')
    await press('{Enter}{Enter}')
    for (const name of ['Actions', 'a']) {
      const opener = screen.getByRole(name === 'a' ? 'menuitem' : 'button', {
        name,
        expanded: true,
      })
      expect(opener.getAttribute('aria-haspopup')).toBe('menu')
      expect(opener.getAttribute('aria-controls')).toBe(screen.getByRole('menu', { name }).id)
    }
    expect([membersOf('g'), screen.getAllByRole('separator').length]).toEqual(['c d', 1])
    expect([...document.querySelectorAll('li[tabindex="0"]')]).toEqual([row('b')])
  })
})

describe('keys', () => {
  it.each([
    ['{Enter}', 'a'],
    [' ', 'a'],
    ['{ArrowDown}', 'a'],
    ['{ArrowUp}', 'c'],
  ])('opens on "%s" at %s', async (key, item) => {
    await start({ data: '[g a b] c -' })
    await press(key)
    expect(focused()).toBe(item)
  })

  it('starts afresh each time it opens', async () => {
    await start({ data: 'a b(c)' })
    await press('{ArrowUp}{ArrowRight}{Enter}{Enter}')
    expect([focused(), lists()]).toEqual(['a', ['a b']])
  })

  it('loops, landing on disabled items but not on headings or dividers', async () => {
    await start({ data: 'a - [g b! c]' })
    expect(await trace('Down Down Down Down Up Home End', focused)).toBe('a b c a c a c')
  })

  it.each(['{Enter}', ' '])('chooses with "%s", and gives focus back', async (key) => {
    const onAction = vi.fn()
    await start({ data: 'a(b)', onAction })
    await press(key.repeat(3))
    expect(onAction).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ key: 'b' }))
    expect([lists(), focused()]).toEqual([[], 'Actions'])
  })

  it('neither chooses nor opens a disabled item', async () => {
    const onAction = vi.fn()
    await start({ data: 'a! b!(c)', onAction })
    await press('{Enter}{Enter} {ArrowDown}{Enter}{ArrowRight}')
    await user.click(row('a'))
    expect([lists(), onAction.mock.calls]).toEqual([['a b'], []])
  })

  it.each([
    ['ltr', 'Right', 'Left'],
    ['rtl', 'Left', 'Right'],
  ])('goes in and out of submenus under dir="%s"', async (dir, into, out) => {
    document.documentElement.dir = dir
    await start({ data: 'a(b(c(d)))' })
    expect(await trace(`Down ${into} ${into} ${into} ${into}`, focused)).toBe('a b c d d')
    expect(await trace(`${out} Escape ${out} ${out}`, () => focused() + lists().length)).toBe(
      'c3 b2 a1 a1',
    )
    expect(await trace('Escape', focused)).toBe('Actions')
  })

  it('closes all levels on Tab, with focus on the button for the browser to go on from', async () => {
    await start({ data: 'a(b)' })
    await press('{Enter}{Enter}')
    expect(await fireEvent.keyDown(row('b'), { key: 'Tab' })).toBe(true)
    expect([lists(), focused()]).toEqual([[], 'Actions'])
  })

  it('jumps to typed text within the focused menu', async () => {
    const onAction = vi.fn()
    await start({ data: "Open(Zip Sheet) Save 'Save as' Éditer", onAction })
    expect(await trace('Down s s s', focused)).toBe('Open Save Save as Save')
    vi.advanceTimersByTime(501)
    await press('save a')
    expect([focused(), onAction.mock.calls]).toEqual(['Save as', []])
    expect(await trace('Home e Home Right s', focused)).toBe('Open Éditer Open Zip Sheet')
  })

  it('leaves alone composition, unrelated modifiers and a field in a row', async () => {
    await start({
      data: 'a b',
      renderRow: ({ id, props, label }) => (
        <li key={id} {...props}>
          {label}
          <input aria-label={label} />
        </li>
      ),
    })
    await press('{Enter}{Control>}{ArrowDown}{/Control}')
    await fireEvent.keyDown(row('a'), { key: 'ArrowDown', isComposing: true })
    expect(focused()).toBe('a')
    const field = screen.getByRole<HTMLInputElement>('textbox', { name: 'a' })
    await user.type(field, 'b b')
    expect(field.value).toBe('b b')
  })
})

describe('check and radio items', () => {
  const getCheckType = ({ key }: Item) => (key === 'bold' ? 'checkbox' : 'radio')
  const ticked = () =>
    [...document.querySelectorAll('[aria-checked=true]')].map((item) => item.textContent)

  it('toggles a check item before it calls onAction', async () => {
    const onAction = vi.fn()
    await start({ data: 'bold', getCheckType, onAction })
    await press('{Enter}{Enter}{Enter}')
    expect(screen.getByRole('menuitemcheckbox', { checked: true })).toBe(row('bold'))
    await press('{Enter}')
    expect(onAction.mock.calls.map(([item]) => item.checkState)).toEqual(['checked', 'unchecked'])
  })

  it('keeps one radio item on in each set', async () => {
    const onCheckedKeysChange = vi.fn()
    const defaultCheckedKeys = ['a', 'c', 'e']
    await start({
      data: 'a b - c d [g e f]',
      getCheckType,
      defaultCheckedKeys,
      onCheckedKeysChange,
    })
    await press('{Enter}d{Enter}{Enter}d{Enter}{Enter}')
    expect([ticked(), screen.getAllByRole('menuitemradio').length]).toEqual([['a', 'd', 'e'], 6])
    expect(onCheckedKeysChange.mock.calls.map(([keys]) => keys)).toEqual([['a', 'd', 'e']])
  })

  it('stays open when one changes, with keepOpenOnCheck', async () => {
    await start({ data: 'bold a', getCheckType, keepOpenOnCheck: true })
    await press('{Enter} {ArrowDown} ')
    expect(ticked()).toEqual(['bold', 'a'])
  })
})

describe('data and state', () => {
  it.each([null, '', '-'])('holds focus and closes with the data %o', async (data) => {
    await start({ data })
    await press('{Enter}{ArrowDown}{ArrowRight}a{Enter}')
    expect(document.activeElement).toBe(screen.getByRole('menu'))
    expect(await trace('Escape', focused)).toBe('Actions')
  })

  it('keeps focus inside when data arrives, or is replaced, while it is open', async () => {
    const { update } = await start({ data: null })
    await press('{Enter}')
    await update({ data: 'a(b c) d' })
    expect(await trace('Right', focused)).toBe('b')
    await update({ data: 'a(c) d' })
    expect(focused()).toBe('c')
    await update({ data: 'd' })
    expect([focused(), lists()]).toEqual(['d', ['d']])
  })

  it('enters a submenu once it has loaded, and can try again after a failure', async () => {
    const { loadChildren, answer, fail } = createLoader()
    await start({ data: 'a?', loadChildren })
    await press('{Enter}{ArrowRight}')
    expect(screen.getByRole('menu', { name: 'a', busy: true }).children.length).toBe(0)
    await fail('a')
    expect([focused(), lists()]).toEqual(['a', ['a']])
    await press('{ArrowRight}')
    await answer('a', 'b')
    expect(focused()).toBe('b')
  })

  it('waits for the owner of a controlled open', async () => {
    const onOpenChange = vi.fn()
    const { update } = await start({ data: 'a b', open: false, onOpenChange })
    await press('{ArrowUp}')
    expect(lists()).toEqual([])
    await update({ open: true })
    expect(focused()).toBe('b')
    await press('{Escape}')
    await update({ open: false })
    expect([focused(), onOpenChange.mock.calls]).toEqual(['Actions', [[true], [false]]])
  })

  it('leaves focus where onAction has put it', async () => {
    await start({ data: 'a', onAction: () => screen.getByText('Reset').focus() })
    await press('{Enter}{Enter}')
    expect(focused()).toBe('Reset')
  })
})
