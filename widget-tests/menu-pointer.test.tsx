import { describe, expect, it, vi } from 'vitest'
import { Portal, act, fireEvent, press, screen, user } from './testing/harness'
import { focused, lists, row, starterOf } from './testing/popup-screen'
import { Menu, type MenuProps } from './testing/popup-widgets'

const start = starterOf(Menu)

it.each([false, true])('moves focus through submenus, with a portal: %s', async (hasPortal) => {
  const onAction = vi.fn()
  const place = hasPortal ? (menus) => <Portal>{menus}</Portal> : undefined
  await start({ data: 'a(b c) d', onAction, place })
  await press('{Enter}{ArrowRight}{ArrowDown}')
  expect([lists(), focused()]).toEqual([['a d', 'b c'], 'c'])
  await user.click(row('b'))
  expect(onAction.mock.calls).toMatchObject([[{ key: 'b' }]])
  expect([lists(), focused()]).toEqual([[], 'Actions'])
})

describe('clicks', () => {
  it('open it, open a submenu and choose, in a portal too', async () => {
    const onAction = vi.fn()
    await start({ data: 'a(b)', onAction, place: (menus) => <Portal>{menus}</Portal> })
    await user.click(screen.getByText('Actions'))
    await user.click(row('a'))
    await user.click(row('b'))
    expect([onAction.mock.lastCall![0].key, lists(), focused()]).toEqual(['b', [], 'Actions'])
  })

  it('close it from the button or from outside, but not from a heading', async () => {
    await start({ data: '[g a]' })
    for (const target of [screen.getByText('Actions'), document.body]) {
      await press('{Enter}')
      await user.click(row('g'))
      expect(lists()).toEqual(['g a'])
      await user.click(target)
      expect(lists()).toEqual([])
    }
  })
})

describe('links', () => {
  async function startWithRouter(data: string) {
    const navigate = vi.fn()
    const renderRow: MenuProps['renderRow'] = ({ id, props, label }) => (
      <a
        key={id}
        {...props}
        href={`/${label}`}
        onClick={(event) => {
          if (!event.defaultPrevented) navigate(label)
          event.preventDefault()
        }}
      >
        {label}
      </a>
    )
    await start({ data, renderRow })
    return navigate
  }

  it('are followed once by Enter, which closes the menu', async () => {
    const navigate = await startWithRouter('a')
    await press('{Enter}{Enter}')
    expect([navigate.mock.calls, lists()]).toEqual([[['a']], []])
  })

  it('are not followed while disabled', async () => {
    const navigate = await startWithRouter('a!')
    await press('{Enter}{Enter}')
    await user.click(row('a'))
    expect(navigate).not.toHaveBeenCalled()
  })
})

describe('hover', () => {
  const wait = (ms: number) => act(() => void vi.advanceTimersByTime(ms))
  const move = (text: string, clientX: number, clientY: number, pointerType = 'mouse') =>
    fireEvent.pointerMove(row(text), { clientX, clientY, pointerType })

  async function open() {
    const view = await start({ data: 'a(x y) b c!(z)' })
    await press('{Enter}')
    vi.useRealTimers()
    vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] })
    return view
  }

  /** The pointer is at 150, 10 on the first item, whose submenu is 100 wide and starts at `left`. */
  async function openSubmenu(left = 200) {
    await open()
    await move('a', 150, 10)
    await wait(200)
    screen.getByRole('menu', { name: 'a' }).getBoundingClientRect = () =>
      new DOMRect(left, 0, 100, 200)
  }

  it('opens a submenu after a short rest, and leaves focus on its item', async () => {
    await open()
    await move('a', 150, 10)
    expect(lists()).toEqual(['a b c'])
    await wait(200)
    expect([lists(), focused()]).toEqual([['a b c', 'x y'], 'a'])
  })

  it('opens nothing in passing, on a disabled item, or under a finger', async () => {
    await open()
    await move('a', 150, 10)
    await move('c', 150, 50)
    await move('a', 150, 10, 'touch')
    await wait(1000)
    expect([lists(), focused()]).toEqual([['a b c'], 'c'])
  })

  it.each([
    [200, 180],
    [0, 120],
  ])('keeps a submenu at %i open on the diagonal way to it', async (left, x) => {
    await openSubmenu(left)
    await move('b', x, 30)
    await move('y', left + 50, 40)
    await wait(1000)
    expect([lists(), focused()]).toEqual([['a b c', 'x y'], 'y'])
  })

  it('closes it when the pointer stops on the way', async () => {
    await openSubmenu()
    await move('b', 180, 30)
    await wait(1000)
    expect([lists(), focused()]).toEqual([['a b c'], 'b'])
  })

  it('closes it at once when the pointer moves away from it', async () => {
    await openSubmenu()
    await move('b', 140, 30)
    expect([lists(), focused()]).toEqual([['a b c'], 'b'])
  })

  it('leaves no timer behind', async () => {
    const { unmount } = await open()
    await move('a', 150, 10)
    await unmount()
    expect(vi.getTimerCount()).toBe(0)
  })
})

describe('as a context menu', () => {
  const area = () => screen.getByRole('region')

  it('opens at each point in place of the browser’s, and gives focus back', async () => {
    await start({ data: 'a b', measures: true })
    await user.tab()
    for (const clientX of [40, 70]) {
      expect(await fireEvent.contextMenu(area(), { clientX })).toBe(false)
      expect([screen.getByRole('menu').dataset.x, focused()]).toEqual([String(clientX), 'a'])
    }
    await press('{Escape}')
    expect(document.activeElement).toBe(area())
    await user.click(screen.getByText('Actions'))
    expect(screen.getByRole('menu').dataset.x).toBe('0')
  })

  it('tells the owner of a controlled open once that it should close', async () => {
    const onOpenChange = vi.fn()
    const { update } = await start({ data: 'a', open: false, onOpenChange })
    await user.tab()
    await fireEvent.contextMenu(area())
    await update({ open: true })
    await press('{Enter}')
    expect(onOpenChange.mock.calls).toEqual([[true], [false]])
  })

  it('leaves the browser’s menu alone while disabled', async () => {
    await start({ data: 'a', disabled: true })
    expect([await fireEvent.contextMenu(area()), lists()]).toEqual([true, []])
  })
})
