import { describe, expect, it, vi } from 'vitest'
import { act, fireEvent, press, render, screen, user } from './testing/harness'
import { combobox, createLoader, row, starterOf, tags } from './testing/popup-screen'
import { Cascader, Menu, Select } from './testing/popup-widgets'
import { Tree, enter, renderEditable, renderTree, shown, watchConsole } from './testing/render-tree'

const said = () => document.querySelector('[aria-live]')!.textContent.trim()
const stopTimers = () => {
  vi.useRealTimers()
  vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] })
}
const wait = (ms: number) => act(() => vi.advanceTimersByTime(ms))
const key = (key: string) => fireEvent.keyDown(document.activeElement!, { key })

describe('the live region', () => {
  it('is shared by the widgets of a page, and goes with the last', async () => {
    const page = (count: number) => (
      <>
        {[0, 1].slice(0, count).map((at) => (
          <Tree key={at} data="a" />
        ))}
      </>
    )
    const { rerender } = await render(page(2))
    const counts = [document.querySelectorAll('[aria-live]').length]
    for (const count of [1, 0]) {
      await rerender(page(count))
      counts.push(document.querySelectorAll('[aria-live]').length)
    }
    expect(counts).toEqual([1, 1, 0])
  })

  it('is inside a modal dialog', async () => {
    await render(
      <div role="dialog" aria-modal="true">
        <Select data="a" />
      </div>,
    )
    expect(document.querySelector('[aria-live]')!.parentElement).toBe(screen.getByRole('dialog'))
  })

  it.each([
    [{ messages: 'hello' }, /messages is "hello", and is ignored/],
    [{ messages: { loaded: 'Done' } }, /messages.loaded is "Done"/],
    [{ announceChecks: 'yes' }, /announceChecks is "yes"/],
  ])('ignores %o, with one warning', async (options, warning) => {
    const lines = watchConsole()
    const { loadChildren, answer } = createLoader()
    await renderTree('a?', { loadChildren, checkable: true, ...options })
    await enter('{ArrowRight}')
    await answer('a', 'b')
    await press(' ')
    expect([said(), lines]).toEqual(['Loaded 1 item in a.', [expect.stringMatching(warning)]])
  })
})

describe.each([
  ['a tree', Tree, ''],
  ['a select', Select, '{Enter}'],
  ['a cascader', Cascader, '{Enter}'],
  ['a menu', Menu, '{Enter}'],
])('a load in %s', (_, Widget, opening) => {
  async function start(props?: object) {
    const loader = createLoader()
    await starterOf(Widget)({ data: 'a? z', loadChildren: loader.loadChildren, ...props })
    if (opening) await press(opening)
    stopTimers()
    await key('ArrowRight')
    return loader
  }

  it('is told when it takes long, and when it arrives', async () => {
    const { answer } = await start()
    await wait(900)
    expect(said()).toBe('')
    await wait(100)
    expect(said()).toBe('Loading a.')
    await answer('a', 'b - c')
    expect(said()).toBe('Loaded 2 items in a.')
    await wait(10_000)
    expect(said()).toBe('')
  })

  it("is told when it fails, in the user's words", async () => {
    const loadFailed = (label, error) => `${label}: ${error.message}`
    const { fail } = await start({ messages: { loadFailed } })
    await fail('a')
    await wait(1000)
    expect(said()).toBe('a: Offline')
  })
})

it('says nothing of a load that the user did not ask for', async () => {
  const { loadChildren, answer } = createLoader()
  await renderTree('a?', { loadChildren, defaultExpandedKeys: ['a'] })
  await answer('a', 'b')
  expect([shown(), said()]).toEqual(['a b', ''])
})

describe('the number of matches', () => {
  it.each([Select, Cascader])('is told once typing pauses, %#', async (Widget) => {
    await starterOf(Widget)({ data: 'x(ab ac) d', search: true })
    stopTimers()
    const heard = []
    for (const [value, ms] of [
      ['z', 500],
      ['a', 500],
      ['a', 100],
      ['ab', 600],
      ['abz', 600],
    ]) {
      await fireEvent.input(combobox(), { target: { value }, inputType: 'insertText' })
      await wait(ms)
      heard.push(said())
    }
    expect(heard).toEqual(['', '', '2 matches.', '1 match.', 'No matches.'])
  })

  it("follows a tree's filter, but not the one that it starts with", async () => {
    stopTimers()
    const { update } = await renderTree('ab ac', { filter: 'a' })
    await wait(600)
    expect(said()).toBe('')
    await update({ filter: 'b' })
    await wait(600)
    expect(said()).toBe('1 match.')
  })
})

describe('checks', () => {
  it('are told with announceChecks, as they change and as focus moves', async () => {
    await renderTree('a(b c)', {
      checkable: true,
      announceChecks: true,
      defaultExpandedKeys: 'all',
    })
    await enter('{ArrowDown}')
    const heard = [said()]
    for (const keys of [' ', '{ArrowUp}']) heard.push((await press(keys), said()))
    expect(heard).toEqual(['Not checked.', 'Checked.', 'Partly checked.'])
  })

  it('differ by a space when the words repeat, which Orca would drop', async () => {
    await renderTree('a b c', { checkable: true, announceChecks: true })
    const heard = []
    await enter()
    for (let count = 0; count < 2; count++) {
      await press('{ArrowDown}')
      heard.push(document.querySelector('[aria-live]')!.textContent)
    }
    expect(heard.sort()).toEqual(['Not checked.', 'Not checked.\u00a0'])
  })

  it.each([
    [true, 'Checked.'],
    [undefined, ''],
  ])('in a tree select, given %s, say "%s"', async (announceChecks, words) => {
    await starterOf(Select)({ data: 'a(b)', checkable: true, announceChecks })
    await press('{Enter} ')
    expect(said()).toBe(words)
  })

  it('make an option selected too', async () => {
    await starterOf(Select)({ data: 'a b', checkable: true })
    await press('{Enter} ')
    expect(['a', 'b'].map((label) => row(label).getAttribute('aria-selected'))).toEqual([
      'true',
      'false',
    ])
  })
})

describe.each([Select, Cascader])('tags, %#', (Widget) => {
  const props = { data: 'a b c d e f g', search: true, checkable: true }

  it('describe the input, and are told when they are removed', async () => {
    await starterOf(Widget)({ ...props, defaultCheckedKeys: [...'abcdefg'] })
    expect(combobox().getAttribute('aria-description')).toBe('Selected: a, b, c, d, e and 2 more.')
    await press('{Backspace}')
    expect(said()).toBe('Removed g.')
    await user.click(screen.getByText('Clear'))
    expect([said(), combobox().getAttribute('aria-description')]).toEqual(['Cleared.', null])
  })

  it('are not told as removed until a controlled value says so', async () => {
    const { update } = await starterOf(Widget)({ ...props, checkedKeys: ['a', 'b'] })
    await press('{Backspace}')
    expect(said()).toBe('')
    await update({ checkedKeys: ['a'] })
    expect(said()).toBe('Removed b.')
  })

  it('hand focus to the trigger from a button that a click does not focus', async () => {
    await starterOf(Widget)({ ...props, defaultCheckedKeys: ['a'] })
    await act(() => combobox().blur())
    await fireEvent.click(screen.getByText('Clear'))
    expect([tags(), document.activeElement]).toEqual(['', combobox()])
  })
})

describe('a menu', () => {
  it('opened at a point has a name of its own, and leaves the button collapsed', async () => {
    await starterOf(Menu)({ data: 'a' })
    await fireEvent.contextMenu(screen.getByLabelText('Canvas'))
    screen.getByRole('menu', { name: 'Context menu' })
    expect(screen.getByText('Actions').getAttribute('aria-expanded')).toBe('false')
    await user.click(screen.getByText('Actions'))
    screen.getByRole('menu', { name: 'Actions' })
  })

  it('closes on the Shift + Tab that WebKit cannot name', async () => {
    await starterOf(Menu)({ data: 'a' })
    await press('{Enter}')
    await fireEvent.keyDown(row('a'), { key: 'Unidentified', code: 'Tab', shiftKey: true })
    expect(screen.queryByRole('menu')).toBeNull()
  })
})

it('asks for a focus ring when a key moves focus after a click', async () => {
  await renderTree('a b')
  await user.click(row('a'))
  const focus = vi.spyOn(row('b'), 'focus')
  await press('{ArrowDown}')
  expect(focus.mock.lastCall![0]).toMatchObject({ focusVisible: true })
})

it('asks for none when a click opens a menu after a key', async () => {
  await starterOf(Menu)({ data: 'a' })
  await press('{Enter}{Escape}')
  const focus = vi.spyOn(HTMLElement.prototype, 'focus')
  await user.click(screen.getByText('Actions'))
  expect([document.activeElement, focus.mock.lastCall![0]!.focusVisible]).toEqual([
    row('a'),
    undefined,
  ])
})

it("gives a group's heading aria-expanded", async () => {
  await renderTree('[g a]')
  expect(row('g').getAttribute('aria-expanded')).toBe('true')
})

describe('runCommand', () => {
  it.each([
    ['moveUp', 'c a b d', 'Moved c to position 1 of 3 at the top level.'],
    ['moveDown', 'a b d c', 'Moved c to position 3 of 3 at the top level.'],
    ['indent', 'a b c d', 'Moved c to position 2 of 2 in a.'],
    ['outdent', 'a b c d', 'Cannot move c there.'],
    ['remove', 'a b d', 'Removed c.'],
  ])('%s acts on the focused row, and is announced', async (command, rows, words) => {
    const { view } = await renderEditable('a(b) c d', { defaultExpandedKeys: 'all' })
    await user.click(row('c'))
    await user.click(screen.getByText('after'))
    await act(() => view().runCommand(command))
    expect([shown(), said(), document.activeElement!.textContent]).toEqual([rows, words, 'after'])
  })

  it('cuts, pastes, undoes and redoes, at the keys given', async () => {
    const { view } = await renderEditable('a b c')
    await act(() => view().runCommand('cut', 'a'))
    expect(view().state.cutKeys).toEqual(['a'])
    await act(() => view().runCommand('paste', 'b'))
    expect([shown(), view().state.cutKeys]).toEqual(['b a c', []])
    await act(() => view().runCommand('undo'))
    expect([shown(), said()]).toEqual(['a b c', 'Undone.'])
    await act(() => view().runCommand('redo'))
    expect([shown(), said()]).toEqual(['b a c', 'Redone.'])
  })

  it('obeys the can… options, and names a command that there is not', async () => {
    const { view } = await renderEditable('a b', { canRemove: () => false, canDrag: () => false })
    await act(() => ['remove', 'moveDown'].forEach((command) => view().runCommand(command, 'a')))
    expect(shown()).toBe('a b')
    expect(() => view().runCommand('print')).toThrow(/command is "print". Use one of "cut"/)
  })
})
