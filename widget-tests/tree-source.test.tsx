import { describe, expect, it, vi } from 'vitest'
import { act, fireEvent, press, user } from './testing/harness'
import {
  checkbox,
  checked,
  container,
  enter,
  focused,
  mixed,
  renderEditable,
  renderTree,
  row,
  selected,
  shown,
  toggle,
} from './testing/render-tree'
import { pause, said, serve, stopTimers, watchView } from './testing/source'

const TREE = 'a(1 2 3 4 b(x y z)) c'

async function connect(props: object = {}, tree = TREE, serverOptions?: object) {
  const served = serve(tree, serverOptions)
  return { ...served, ...(await renderTree([], { ...served.options, ...props })) }
}

/** With the first page of `a` shown. */
async function opened(props?: object, serverOptions?: object) {
  const app = await connect(props, TREE, serverOptions)
  await app.answer('/')
  await act(() => app.view().store.expand(['a']))
  await app.answer('a')
  return app
}

const attributesOf = (element: Element, ...names: string[]) =>
  names.map((name) => element.getAttribute(name))

describe('the roots', () => {
  it('are asked for once, and the tree is busy until they come', async () => {
    const { server, view, answer } = await connect({ defaultSelectedKeys: ['x'] })
    expect([container().getAttribute('aria-busy'), view().state.loading]).toEqual(['true', true])
    await answer('/', 'paths x')
    expect([shown(), container().getAttribute('aria-busy'), view().state.loading]).toEqual([
      'a c',
      null,
      false,
    ])
    expect(server.log()).toBe('/, paths x')
  })

  it('tell of their failure, and come on a retry', async () => {
    const { view, answer, fail } = await connect()
    await fail('/')
    expect([view().state.error.message, said()]).toEqual(['Offline', 'Could not load the items.'])
    await act(() => void view().store.load(null))
    await answer('/')
    expect([shown(), view().state.error]).toEqual(['a c', undefined])
  })

  it('are not asked for again by a render with a new source and an equal sourceKey', async () => {
    const { server, update, answer } = await connect({ sourceKey: ['acme'] })
    await update({ source: { ...server.source }, sourceKey: ['acme'] })
    await answer('/')
    expect([shown(), server.log()]).toEqual(['a c', '/'])
    await update({ sourceKey: ['globex'] })
    expect([shown(), server.log()]).toEqual(['', '/, /'])
  })
})

describe('a more row', () => {
  it.each([
    ['Enter', () => enter('{ArrowDown}{ArrowDown}{ArrowDown}{Enter}')],
    ['Space', () => enter('{End}{ArrowUp} ')],
    ['a click', () => user.click(row('…'))],
    ['a click on its check box', () => user.click(checkbox('…'))],
    ['a double click', () => user.dblClick(row('…'))],
  ])('loads one page on %s, and hands focus to its first row', async (_, use) => {
    const [onAction, onChange] = [vi.fn(), vi.fn()]
    const { server, answer } = await opened({
      checkable: true,
      selectionMode: 'multiple',
      onAction,
      onCheckedKeysChange: onChange,
      onSelectedKeysChange: onChange,
    })
    await use()
    expect([focused(), row('…').getAttribute('aria-busy')]).toEqual(['…', 'true'])
    await answer('a@2')
    expect([shown(), focused(), said()]).toEqual(['a 1 2 3 4 … c', '3', 'Loaded 2 more.'])
    expect([server.log(), onAction.mock.calls, onChange.mock.calls]).toEqual(['/, a, a@2', [], []])
  })

  it('keeps focus in the tree when the last page takes it away', async () => {
    const { answer } = await connect({}, '1 2 3')
    await answer('/')
    await enter('{End}{Enter}')
    await answer('/@2')
    expect([shown(), focused()]).toEqual(['1 2 3', '3'])
  })

  it('leaves focus alone once the user has gone on', async () => {
    const { answer } = await opened()
    await user.click(row('…'))
    await user.tab()
    await answer('a@2')
    expect(focused()).toBe('<button>')
  })

  it('is an item of its level that is neither selectable nor checkable', async () => {
    await opened({ checkable: true, selectionMode: 'multiple' })
    const names = ['level', 'posinset', 'setsize', 'selected', 'checked', 'expanded']
    expect(attributesOf(row('…'), ...names.map((name) => `aria-${name}`))).toEqual([
      ...['2', '3', '5'],
      ...[null, null, null],
    ])
    await enter('{Control>}a{/Control}')
    expect(selected()).toBe('a 1 2 c')
  })

  it('makes the size of its set unknown where there is no total', async () => {
    await opened({}, { hasTotal: false })
    const sizes = ['a', '1', '…'].map((label) => row(label).getAttribute('aria-setsize'))
    expect(sizes).toEqual(['2', '-1', '-1'])
  })

  it('has the label that moreLabel gives, or else its own', async () => {
    const { update } = await opened({ moreLabel: undefined })
    expect(shown('[data-more]')).toBe('Load more')
    await update({ moreLabel: '<b>Mehr</b>' })
    expect(shown('[data-more]')).toBe('<b>Mehr</b>')
  })

  it('leads left to its branch, and nowhere to the right', async () => {
    const { server } = await opened()
    await enter('{End}{ArrowUp}{ArrowRight}*')
    expect([focused(), server.log()]).toEqual(['…', '/, a'])
    await press('{ArrowLeft}')
    expect(focused()).toBe('a')
  })

  it('shows and tells of a failure, and tries again on Enter', async () => {
    const { answer, fail } = await opened()
    await user.click(row('…'))
    await fail('a@2')
    expect([shown('[data-error]'), focused(), said()]).toEqual(['…', '…', 'Could not load a.'])
    await press('{Enter}')
    await answer('a@2')
    expect([shown('[data-error]'), focused()]).toEqual(['', '3'])
  })

  it('is passed over by every command that edits', async () => {
    const { options, answer } = serve('1 2 3')
    const onEdit = vi.fn()
    await renderEditable([], { ...options, onEdit })
    await answer('/')
    await enter('{End}{F2}{Delete}{Alt>}{ArrowUp}{ArrowRight}{/Alt}{Control>}xv{/Control}')
    expect([shown(), focused(), onEdit.mock.calls]).toEqual(['1 2 …', '…', []])
  })
})

describe('a more row in view', () => {
  it('loads by itself, and moves no focus and says nothing', async () => {
    const look = watchView()
    const { server, answer } = await opened()
    await enter()
    await look()
    await look()
    await answer('a@2')
    expect([server.log(), focused(), said()]).toEqual(['/, a, a@2', 'a', ''])
  })

  it('waits for the user under autoLoad: false, and once it has failed', async () => {
    const look = watchView()
    const { server, update, fail } = await opened({ autoLoad: false })
    await look()
    expect(server.log()).toBe('/, a')
    await update({ autoLoad: true })
    await look()
    await fail('a@2')
    await look()
    expect(server.log()).toBe('/, a, a@2')
  })
})

describe('checks', () => {
  it('show on the more row while they cover the rest, and giving that up is told', async () => {
    await opened({ checkable: true })
    await user.click(checkbox('a'))
    expect(checked()).toBe('a 1 2 …')
    await user.click(checkbox('1'))
    expect([checked(), mixed(), said()]).toEqual([
      '2',
      'a',
      'The items in a that are not loaded are now unchecked.',
    ])
  })

  it('that cover the rest are kept during a search, which is told', async () => {
    const { update, answer } = await opened({ checkable: true, defaultCheckedKeys: ['a'] })
    stopTimers()
    await update({ filter: 'y' })
    await pause()
    await answer('search y')
    await fireEvent.click(checkbox('y'))
    expect([checked(), said()]).toEqual([
      'a b y',
      'All of b is checked. Clear the search to change that.',
    ])
  })
})

describe('a search', () => {
  it('keeps the rows and is busy until its answer, whose matches it then counts', async () => {
    const { update, answer } = await opened()
    stopTimers()
    await update({ filter: 'y' })
    await pause()
    const state = () => [shown(), container().getAttribute('aria-busy'), said()]
    expect(state()).toEqual(['a 1 2 … c', 'true', ''])
    await answer('search y')
    await pause()
    expect(state()).toEqual(['a b y', null, '1 match.'])
  })

  it('tells of its failure, and not of its matches', async () => {
    const { update, fail } = await opened()
    stopTimers()
    await update({ filter: 'y' })
    await pause()
    await fail('search y')
    await pause()
    expect([shown(), said()]).toEqual(['a 1 2 … c', 'Could not search.'])
  })
})

describe('currentKey', () => {
  it('is revealed by one request for its path, and is the tab stop', async () => {
    const { server, update, answer } = await connect({ currentKey: 'y' })
    await answer('/', 'paths y')
    await enter()
    expect([shown(), shown('[aria-current]'), focused()]).toEqual(['a b y … … c', 'y', 'y'])
    await update({ currentKey: 'gone' })
    await answer('paths gone')
    expect([shown('[aria-current]'), server.log()]).toEqual(['', '/, paths y, paths gone'])
  })

  it('is not revealed once another has taken its place', async () => {
    const { update, answer } = await connect({ currentKey: 'y' })
    await answer('/')
    await update({ currentKey: 'c' })
    await answer('paths y')
    expect([shown(), shown('[aria-current]')]).toEqual(['a c', 'c'])
  })

  it('is revealed again in the tree of another sourceKey', async () => {
    const { server, update, answer } = await connect({ currentKey: 'y' }, 'a(y) b(z)')
    await answer('/', 'paths y')
    server.items = serve('a(z) b(y)').server.items
    await update({ sourceKey: 2 })
    await act(() => server.answerAll())
    expect(shown('[aria-current]')).toBe('y')
  })
})

it('aborts pages, paths and a search when it unmounts, and asks for nothing after', async () => {
  const { server, update, unmount } = await opened()
  await user.click(row('…'))
  await user.click(toggle('a'))
  stopTimers()
  await update({ filter: 'x', currentKey: 'z' })
  await pause()
  expect(server.open().map(({ name }) => name)).toEqual(['a@2', 'paths z', 'search x'])
  await update({ filter: 'y' })
  await unmount()
  await pause()
  expect([server.open(), server.calls.length]).toEqual([[], 5])
})
