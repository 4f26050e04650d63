import { describe, expect, it } from 'vitest'
import { press, screen, user } from './testing/harness'
import {
  active,
  combobox,
  createLoader,
  focused,
  isOpen,
  lists,
  membersOf,
  partOf,
  row,
  starterOf,
  tags,
  trace,
} from './testing/popup-screen'
import { Cascader, type CascaderProps } from './testing/popup-widgets'

const data = 'a(b(c d) e) f(g) h'

describe.each([
  { form: 'behind a trigger', inline: false, current: active },
  { form: 'inline', inline: true, current: focused },
])('$form', ({ inline, current }) => {
  const start = (props?: Partial<CascaderProps>) =>
    starterOf(Cascader)({ data, inline, defaultOpen: !inline, ...props })

  it('has a named listbox for each level of the value’s path', async () => {
    await start({ defaultSelectedKeys: ['d'] })
    const columns = ['Place', 'a', 'b'].map((name) => screen.getByRole('listbox', { name }))
    expect(columns.map((column) => column.textContent)).toEqual(['afh', 'be', 'cd'])
    expect([current(), screen.getByRole('option', { selected: true })]).toEqual(['d', row('d')])
    expect(document.querySelector('[role=option][aria-expanded]')).toBeNull()
    expect(document.querySelectorAll('li[tabindex="0"]').length).toBe(inline ? 1 : 0)
  })

  it('moves within a column, past headings and dividers', async () => {
    await start({ data: 'a(x) - [g b c]' })
    expect(await trace('Up Down Down Down Home End', current)).toBe('a b c c a c')
    expect(membersOf('g')).toBe('b c')
  })

  it.each([
    ['ltr', 'Right', 'Left'],
    ['rtl', 'Left', 'Right'],
  ])('enters and goes back under dir="%s"', async (dir, into, out) => {
    document.documentElement.dir = dir
    await start()
    const keys = `${into} ${into} ${into} ${out} ${out} ${out}`
    expect(await trace(keys, () => current()! + lists().length)).toBe('b2 c3 c3 b2 a1 a1')
  })

  it('enters a branch and picks a leaf with Enter, as keys and as paths', async () => {
    await start()
    await press('{Enter}{Enter}{ArrowDown}{Enter}')
    expect([tags(), screen.getByRole('status').textContent]).toEqual(['d', '[["a","b","d"]]'])
    expect(lists().length).toBe(inline ? 3 : 0)
  })

  it('picks a branch with pickBranches', async () => {
    await start({ pickBranches: true })
    await user.click(row('a'))
    expect([tags(), lists()]).toEqual(['a', ['a f h', 'b e']])
    await press('{ArrowRight}{Enter}')
    expect(tags()).toBe('b')
  })

  it('ticks with Space, through the cascade', async () => {
    await start({ checkable: true, checkStrategy: 'parent' })
    await press(' {ArrowRight}{ArrowDown} ')
    const checks = ['a', 'b', 'e'].map((text) => row(text).getAttribute('aria-checked'))
    expect([tags(), checks]).toEqual(['b', ['mixed', 'true', 'false']])
  })

  it('opens the column of a clicked branch, and ticks only from its check box', async () => {
    await start({ checkable: true })
    await user.click(row('a'))
    await user.click(row('b'))
    expect([lists(), tags()]).toEqual([['a f h', 'b e', 'c d'], ''])
    await user.click(partOf('f', 'checkbox'))
    expect([lists(), tags(), current()]).toEqual([['a f h', 'g'], 'f g', 'f'])
  })

  it('jumps to typed text within a column', async () => {
    await start({ data: 'Asia(Iran Japan) Éire Jersey' })
    expect(await trace('e Home Right j', current)).toBe('Éire Asia Iran Japan')
  })

  it('picks no disabled option', async () => {
    await start({ data: 'a! b!' })
    await press('{Enter} ')
    await user.click(row('b'))
    expect([tags(), lists()]).toEqual(['', ['a b']])
  })

  it('enters a column once it has loaded, unless the user has moved on', async () => {
    const { loadChildren, answer } = createLoader()
    await start({ data: 'a? b?', loadChildren })
    await press('{ArrowRight}')
    expect(screen.getByRole('listbox', { busy: true }).getAttribute('aria-label')).toBe('a')
    await press('{ArrowDown}{ArrowRight}')
    await answer('a', 'x')
    expect(current()).toBe('b')
    await answer('b', 'y')
    expect([current(), lists()]).toEqual(['y', ['a b', 'y']])
  })

  it('closes a column that fails to load, and tries again when it is entered', async () => {
    const { loadChildren, answer, fail } = createLoader()
    await start({ data: 'a?', loadChildren })
    await press('{ArrowRight}')
    await fail('a')
    expect([lists(), row('a').hasAttribute('data-error')]).toEqual([['a'], true])
    await press('{ArrowRight}')
    await answer('a', 'b')
    expect(current()).toBe('b')
  })

  it('shows a value that was given before its nodes had loaded', async () => {
    const { loadChildren, answer } = createLoader()
    await start({
      data: 'x a?',
      loadChildren,
      selectedKeys: ['c'],
      getAncestorKeys: () => ['a', 'b'],
    })
    expect(screen.getByRole('status').textContent).toBe('[["a","b","c"]]')
    await answer('a', 'b?')
    await answer('b', 'c')
    expect([lists(), current(), loadChildren.mock.calls.length]).toEqual([
      ['x a', 'b', 'c'],
      'c',
      2,
    ])
  })

  it('keeps its place when data is replaced, as far as that is still there', async () => {
    const { update } = await start({ defaultSelectedKeys: ['c'] })
    await update({ data: 'a(b(d) e) h' })
    expect([current(), lists()]).toEqual(['d', ['a h', 'b e', 'd']])
    await update({ data: 'h' })
    expect([current(), lists(), tags()]).toEqual(['h', ['h'], 'c'])
  })

  it('opens the way to a focused row that new data has moved', async () => {
    const { update } = await start({ defaultSelectedKeys: ['e'] })
    await update({ data: 'f(a(e))' })
    expect(lists().join(' ').split(' ')).toContain(current())
  })
})

describe('behind a trigger', () => {
  const start = starterOf(Cascader)

  it.each(['{ArrowDown}', '{ArrowUp}', '{Enter}', ' '])(
    'opens on "%s" at the value',
    async (key) => {
      await start({ data, defaultSelectedKeys: ['g'] })
      await press(key)
      const ids = screen.getAllByRole('listbox').map(({ id }) => id)
      expect([active(), combobox().getAttribute('aria-controls')]).toEqual(['g', ids.join(' ')])
    },
  )

  it('closes on Escape, Tab and a click outside, and opens at the value again', async () => {
    await start({ data, defaultSelectedKeys: ['h'] })
    for (const leave of [
      () => press('{Escape}'),
      () => user.tab(),
      () => user.click(document.body),
    ]) {
      await user.click(combobox())
      expect([active(), lists()]).toEqual(['h', ['a f h']])
      await user.click(row('a'))
      await leave()
      expect([isOpen(), tags()]).toEqual([false, 'h'])
    }
  })
})

describe('inline', () => {
  const start = starterOf(Cascader)

  it('shows the path of a value that its owner changes', async () => {
    const { update } = await start({ data, inline: true, selectedKeys: ['c'] })
    await user.click(document.body)
    await update({ selectedKeys: ['g'] })
    expect([lists(), document.activeElement]).toEqual([['a f h', 'g'], document.body])
  })

  it('is no tab stop and takes no click while disabled', async () => {
    await start({ data, inline: true, disabled: true })
    expect(focused()).toBe('Clear')
    await user.click(row('h'))
    expect(tags()).toBe('')
  })
})
