// A source in the widgets that show one list for each level: the cascader and the menu.
import { describe, expect, it, vi } from 'vitest'
import { sourceServer, type ServerOptions } from '../packages/core/src/testing/source-server'
import { act, fireEvent, press, screen, user } from './testing/harness'
import {
  active,
  combobox,
  focused,
  isOpen,
  lists,
  partOf,
  row,
  starterOf,
  tags,
  trace,
} from './testing/popup-screen'
import { Cascader, Menu } from './testing/popup-widgets'
import { watchView } from './testing/source'

const TREE = 'a(b c d(x y z) e) f g'
const shownPaths = () => JSON.parse(screen.getByRole('status').textContent)

function starterFor(Widget: typeof Cascader | typeof Menu) {
  return async (props: object = {}, tree = TREE, options?: ServerOptions) => {
    const server = sourceServer(tree, options)
    const given = { source: server.source, moreLabel: '…', defaultOpen: true, ...props }
    const { update } = await starterOf(Widget as typeof Cascader)(given as never)
    return {
      server,
      update,
      async answer(...names: string[]) {
        for (const name of names) {
          if (name.startsWith('search')) await act(() => vi.advanceTimersByTime(1000))
          await act(() => server.call(name).answer())
        }
      },
      fail: (name: string) => act(() => server.call(name).fail(new Error('Offline'))),
    }
  }
}

const startCascader = starterFor(Cascader)

describe.each([
  { name: 'a cascader', Widget: Cascader, current: active, inline: false },
  { name: 'an inline cascader', Widget: Cascader, current: focused, inline: true },
  { name: 'a menu', Widget: Menu, current: focused, inline: false },
])('$name', ({ Widget, current, inline }) => {
  const isMenu = Widget === Menu
  const onChoice = vi.fn()
  async function start(props?: object) {
    onChoice.mockClear()
    const own = isMenu ? { onAction: onChoice } : { onSelectedKeysChange: onChoice }
    const started = await starterFor(Widget)({
      inline,
      defaultOpen: !inline && !isMenu,
      ...own,
      ...props,
    })
    if (isMenu) await press('{Enter}')
    return started
  }
  async function startLoaded(props?: object) {
    const started = await start(props)
    await started.answer('/')
    if (inline) await act(() => row('a').focus())
    return started
  }

  it('asks for the roots once, though it is created open', async () => {
    const { server } = await start()
    expect(server.log()).toBe('/')
  })

  it('is busy until the roots come, and starts at the first', async () => {
    const { answer } = await start()
    const list = screen.getByRole(isMenu ? 'menu' : 'listbox')
    expect([lists(), list.getAttribute('aria-busy')]).toEqual([[''], 'true'])
    await answer('/')
    expect([lists(), list.getAttribute('aria-busy')]).toEqual([['a f …'], null])
    expect(row('a').hasAttribute('data-focused')).toBe(true)
  })

  it.each(['{Enter}', ' '])('loads a page on %j, and goes on to its first row', async (key) => {
    const { answer, server } = await startLoaded()
    await press('{ArrowRight}')
    await answer('a')
    expect(await trace('Down Down Up End Right', current)).toBe('c … c … …')
    expect(row('a').parentElement!.lastElementChild!.role).toBe(isMenu ? 'menuitem' : 'option')
    await press(key + key)
    await answer('a@2')
    expect([lists(), current(), server.log()]).toEqual([['a f …', 'b c d e'], 'd', '/, a, a@2'])
    expect(onChoice).not.toHaveBeenCalled()
  })

  it('loads a page on a click, and again after it has failed', async () => {
    const { answer, fail } = await startLoaded()
    await user.click(row('…'))
    await fail('/@2')
    expect([row('…').hasAttribute('data-error'), current()]).toEqual([true, '…'])
    await user.click(row('…'))
    await answer('/@2')
    expect([lists(), current()]).toEqual([['a f g'], 'g'])
    expect(onChoice).not.toHaveBeenCalled()
  })

  it('loads a page when its more row comes into view, and leaves focus alone', async () => {
    const comeIntoView = watchView()
    const { answer } = await startLoaded()
    await press('{ArrowRight}')
    await answer('a')
    await comeIntoView()
    await answer('/@2', 'a@2')
    expect([lists(), current()]).toEqual([['a f g', 'b c d e'], 'b'])
  })

  if (inline) return

  it('asks again for roots that have failed when it is next opened', async () => {
    const { answer, fail } = await start()
    await fail('/')
    await press('{ArrowDown}{Enter}{Escape}{ArrowDown}')
    await answer('/')
    expect([lists(), current()]).toEqual([['a f …'], 'a'])
  })
})

describe('a menu', () => {
  it('asks no accessor about a more row, which the mouse can focus', async () => {
    const getCheckType = (item: { key: string }) => (item.key === 'f' ? 'radio' : undefined)
    const { answer } = await starterFor(Menu)({ getCheckType, defaultOpen: false })
    await press('{Enter}')
    await answer('/')
    await fireEvent.pointerMove(row('…'))
    expect([focused(), row('f').role]).toEqual(['…', 'menuitemradio'])
  })
})

describe('a checkable cascader', () => {
  it('never checks a more row, and gets the pages of a checked branch checked', async () => {
    const { answer } = await startCascader({ checkable: true, checkStrategy: 'parent' })
    await answer('/')
    await user.click(partOf('…', 'checkbox'))
    await answer('/@2')
    expect(tags()).toBe('')
    await user.click(partOf('a', 'checkbox'))
    await answer('a')
    await press('{ArrowRight}{End} ')
    await answer('a@2')
    expect([tags(), row('e').getAttribute('aria-checked')]).toEqual(['a', 'true'])
  })
})

describe('a cascader’s rules', () => {
  it('sort a branch that comes whole, and leave pages in the server’s order', async () => {
    const sort = (a, b) => b.label.localeCompare(a.label)
    const { answer } = await startCascader({ sort }, 'a(b c) f g')
    await answer('/')
    await press('{ArrowRight}')
    await answer('a')
    expect([lists(), active()]).toEqual([['a f …', 'c b'], 'c'])
  })

  it('are not asked about a more row, which loads though maxKeys is reached', async () => {
    const rules = {
      getCheckable: ({ key }) => key !== 'a',
      getCheckDisabled: ({ key }) => key === 'b',
    }
    const { answer } = await startCascader({
      ...rules,
      checkable: true,
      maxKeys: 1,
      defaultPaths: [],
    })
    await answer('/')
    await press('{Enter}')
    await answer('a')
    await press('{Enter}{ArrowDown}{Enter}{ArrowDown}{Enter}')
    await answer('a@2')
    await press('{Enter}')
    expect([active(), shownPaths()]).toEqual(['d', [['a', 'c']]])
  })
})

describe('a cascader’s saved value', () => {
  it.each([
    ['/', 'paths z'],
    ['paths z', '/'],
  ])('has columns that lead to it when %j comes before %j', async (...calls) => {
    const { answer } = await startCascader({ defaultSelectedKeys: ['z'] })
    await answer(...calls)
    expect([lists(), active(), tags()]).toEqual([['a f …', 'd …', 'z …'], 'z', 'z'])
    await press('{ArrowDown}{Enter}')
    await answer('d')
    expect([lists()[2], active()]).toEqual(['x y z …', 'x'])
  })

  it('is asked for by its path as JSON, and loads no branch until it is shown', async () => {
    const { server, answer } = await startCascader({
      defaultPaths: [['a', 'd', 'z']],
      defaultOpen: false,
    })
    const [a, d] = ['a', 'd'].map((key) => ({ key, isLeaf: false }))
    const path = [a, { key: 'group', type: 'group' }, d, { key: 'z', label: 'Zed' }]
    await answer('/')
    await act(() => server.call('paths ["a","d","z"]').answer([path]))
    expect([tags(), server.open()]).toEqual(['Zed', []])
    await press('{Enter}')
    expect([active(), server.open().map(({ name }) => name)]).toEqual(['Zed', ['a', 'd']])
  })

  it('loads along its path without loadPaths, as far as the pages have come', async () => {
    const paths = [['a', 'd', 'x']]
    const { answer } = await startCascader({ defaultPaths: paths }, TREE, { hasPaths: false })
    await answer('/', 'a')
    await press('{ArrowRight}{End}{Enter}')
    await answer('a@2', 'd')
    await press('{ArrowRight}')
    expect([row('x').getAttribute('aria-selected'), shownPaths()]).toEqual(['true', paths])
  })
})

describe('a cascader’s search on the server', () => {
  const SHOP = 'hat cap coat(S M XL) shirt(M XL)'
  const start = async (props?: object, tree = SHOP) => {
    vi.useRealTimers()
    vi.useFakeTimers({
      toFake: ['setTimeout', 'clearTimeout'],
      shouldAdvanceTime: true,
      advanceTimeDelta: 1,
    })
    const started = await startCascader({ search: true, ...props }, tree)
    await started.answer('/')
    return started
  }

  it('starts at the first match, and picks nothing from before the answer', async () => {
    const { answer } = await start({ defaultPaths: [] })
    await press('M{Enter}')
    expect([lists(), tags()]).toEqual([['hat cap …'], ''])
    await answer('search M')
    expect([lists(), active()]).toEqual([['coat / M shirt / M'], 'coat / M'])
    await press('{Control>}a{/Control}X{Enter}')
    expect([tags(), screen.getByRole('listbox').getAttribute('aria-busy')]).toEqual(['', 'true'])
    await answer('search X')
    await press('{ArrowDown}{Enter}')
    expect([shownPaths(), combobox().value, isOpen()]).toEqual([
      [['shirt', 'XL']],
      'shirt / XL',
      false,
    ])
    await press('{ArrowDown}')
    expect([lists(), active()]).toEqual([['hat cap shirt …', 'XL …'], 'XL'])
  })

  it.each([false, true])(
    'enters a branch that it finds, with filter controlled: %s',
    async (controls) => {
      const onFilterChange = vi.fn()
      const { answer, update } = await start({
        defaultPaths: [],
        ...(controls && { filter: 'shirt', onFilterChange }),
      })
      if (!controls) await press('shirt')
      await answer('search shirt')
      await press('{Enter}')
      if (controls) await update({ filter: '' })
      await answer('shirt')
      expect([lists(), active()]).toEqual([['hat cap shirt …', 'M XL'], 'M'])
    },
  )

  it('lists a matching branch of which only a part is known', async () => {
    const { answer } = await start({ defaultSelectedKeys: ['z'] }, TREE)
    await answer('paths z')
    await press('{Control>}a{/Control}d')
    await answer('search d')
    expect(lists()).toEqual(['a / d a / d / z'])
  })

  it('checks a match, and none of its siblings', async () => {
    const { answer } = await start({ checkable: true, checkStrategy: 'parent', defaultPaths: [] })
    await press('S')
    await answer('search S')
    await press('{Enter}{Backspace}')
    expect([shownPaths(), row('coat').getAttribute('aria-checked')]).toEqual([
      [['coat', 'S']],
      'mixed',
    ])
  })
})
