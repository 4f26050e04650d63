import { describe, expect, it, vi } from 'vitest'
import { dispatch, fireEvent, press, screen, user } from './testing/harness'
import { createLoader, focused, lists, starterOf, trace } from './testing/popup-screen'
import { Sidebar, type SidebarProps } from './testing/sidebar'

const data = '[g a(b(c)) d(e)] f!'
const start = (props?: Partial<SidebarProps>) => starterOf(Sidebar)({ data, ...props })
const current = () => screen.queryByRole('treeitem', { current: 'page' })?.textContent

describe('the current page', () => {
  it('is marked, revealed and the first tab stop', async () => {
    await start({ currentKey: 'c' })
    expect([current(), lists(), focused()]).toEqual(['c', ['g a b c d f'], 'c'])
  })

  it('is revealed and becomes the tab stop when it changes, without taking focus', async () => {
    const { update } = await start({ currentKey: 'c' })
    await user.tab()
    await update({ currentKey: 'e' })
    expect([current(), lists(), focused()]).toEqual(['e', ['g a b c d e f'], 'Reset'])
    await user.tab({ shift: true })
    expect(focused()).toBe('e')
  })

  it('stays folded away once the user has folded it', async () => {
    const { update } = await start({ currentKey: 'e' })
    await press('{ArrowLeft}{ArrowLeft}')
    await update({ data: `${data} h` })
    expect(lists()).toEqual(['g a d f h'])
  })

  it.each([null, 'unknown'])('may be %s', async (currentKey) => {
    await start({ currentKey })
    expect([current(), focused()]).toEqual([undefined, 'a'])
  })

  it('is revealed when its data arrives, or its branch loads', async () => {
    const { loadChildren, answer } = createLoader()
    const { update } = await start({
      data: null,
      currentKey: 'c',
      defaultExpandedKeys: ['a'],
      loadChildren,
    })
    await update({ data: 'a?' })
    await answer('a', 'b(c)')
    expect(current()).toBe('c')
  })

  it('is revealed once the ancestors that start open have loaded, level after level', async () => {
    const { loadChildren, answer } = createLoader()
    await start({ data: 'a?', currentKey: 'c', defaultExpandedKeys: ['a', 'b'], loadChildren })
    await answer('a', 'b?')
    await answer('b', 'c')
    expect(current()).toBe('c')
  })

  it('asks the owner of a controlled expansion to reveal it', async () => {
    const onExpandedKeysChange = vi.fn()
    await start({ currentKey: 'c', expandedKeys: [], onExpandedKeysChange })
    expect(onExpandedKeysChange.mock.calls.map(([keys]) => keys)).toEqual([['a', 'b']])
  })
})

describe.each([
  ['rows that are links', false],
  ['rows that hold links', true],
])('%s', async (_, holdsLinks) => {
  async function startWithRouter() {
    const navigate = vi.fn()
    await start({ holdsLinks, navigate })
    return navigate
  }

  it('are followed once by Enter or a click, and not by moving', async () => {
    const navigate = await startWithRouter()
    expect(await trace('Up Down Enter', focused)).toBe('a d d')
    await user.click(screen.getByText('a'))
    expect([navigate.mock.calls, lists()]).toEqual([[['d'], ['a']], ['g a d f']])
    expect(await trace('Down', focused)).toBe('d')
  })

  it('leave Ctrl, Cmd and middle clicks to the browser', async () => {
    await startWithRouter()
    const link = screen.getByText('d')
    expect(await fireEvent.click(link, { ctrlKey: true })).toBe(true)
    expect(await fireEvent.click(link, { metaKey: true })).toBe(true)
    expect(await fireEvent.mouseDown(link, { button: 1 })).toBe(true)
    expect(
      await dispatch(
        link,
        new MouseEvent('auxclick', { button: 1, bubbles: true, cancelable: true }),
      ),
    ).toBe(true)
    expect(lists()).toEqual(['g a d f'])
  })

  it('fold from the toggle without being followed', async () => {
    const navigate = await startWithRouter()
    await user.click(screen.getByRole('treeitem', { name: 'd' }).firstElementChild!)
    expect([navigate.mock.calls, lists()]).toEqual([[], ['g a d e f']])
  })

  it('are not followed while disabled', async () => {
    const navigate = await startWithRouter()
    await press('{End}{Enter}')
    await user.click(screen.getByText('f'))
    expect(navigate).not.toHaveBeenCalled()
  })
})
