import { describe, expect, it, vi } from 'vitest'
import { WithCascader, act, fireEvent, press, render, screen, user } from './testing/harness'
import { active, createLoader, lists, row, starterOf, tags, trace } from './testing/popup-screen'
import { Cascader, type CascaderProps } from './testing/popup-widgets'

const start = (props: CascaderProps) => starterOf(Cascader)({ defaultOpen: true, ...props })
const numbers = (from: number, count: number) =>
  Array.from({ length: count }, (_, at) => ({ key: from + at }))
const lengths = () => lists().map((list) => list.split(' ').length)

describe('rowHeight', () => {
  const group = { key: 'g', type: 'group' as const, children: numbers(500, 500) }
  const data = [{ key: 'a', children: [...numbers(0, 500), group] }, { key: 'b' }]

  it('gives each column its whole height, and renders its first rows until measured', async () => {
    await start({ data, rowHeight: 20 })
    await press('{ArrowRight}')
    const heights = screen.getAllByRole('listbox').map(({ style }) => style.height)
    expect([heights, lengths()]).toEqual([
      ['40px', '20020px'],
      [2, 50],
    ])
  })

  it('renders the active row wherever it is, and names a group that is out of view', async () => {
    await start({ data, rowHeight: 20 })
    expect(await trace('Right End PageUp Home 4 9 9 Down Up', active)).toBe(
      '0 999 989 0 4 49 499 500 499',
    )
    await press('{ArrowDown}')
    expect([lengths(), row('500').getAttribute('aria-description')]).toEqual([[2, 51], 'g'])
  })

  it('numbers the results of a search among all of them', async () => {
    await start({ data, rowHeight: 20, maxResults: Infinity, search: true })
    await press('a')
    await press('{PageDown}'.repeat(6))
    const position = ['posinset', 'setsize'].map((name) =>
      row('a / 60').getAttribute(`aria-${name}`),
    )
    expect([active(), position]).toEqual(['a / 60', ['61', '1000']])
    expect(screen.getAllByRole('option').length).toBe(51)
  })
})

describe('a letter whose option is far down a column', () => {
  const data = [...numbers(0, 9000), { key: 'z' }]

  it('gets there after the key has been handled', async () => {
    await start({ data, rowHeight: 20 })
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    await fireEvent.keyDown(document.activeElement!, { key: 'z' })
    expect(active()).toBe('0')
    await act(() => vi.advanceTimersByTime(1))
    expect(active()).toBe('z')
  })

  it('gets there before the next key acts', async () => {
    await start({ data, rowHeight: 20 })
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    for (const key of ['z', 'Enter']) await fireEvent.keyDown(document.activeElement!, { key })
    expect(tags()).toBe('z')
  })
})

it('pages within a column, past headings', async () => {
  await start({ data: '[g a(x)] b -' })
  expect(await trace('PageDown PageUp Right PageDown', active)).toBe('b a x x')
})

it('finds the row around an element, in any column', async () => {
  let cascader
  await render(
    <WithCascader data="a(b)" inline defaultPaths={[['a', 'b']]}>
      {(view) =>
        (cascader = view).columns
          .flatMap(({ rows }) => rows)
          .map(({ id, props, text }) => (
            <p key={id} {...props}>
              <b>{text}</b>
            </p>
          ))
      }
    </WithCascader>,
  )
  expect(cascader.getRowFrom(screen.getByText('b'))).toMatchObject({ key: '["a","b"]', text: 'b' })
  expect(cascader.getRowFrom(document.body)).toBeNull()
})

describe('expandOnHover', () => {
  const data = 'a(x y) b(z) c'
  const wait = (ms: number) => act(() => vi.advanceTimersByTime(ms))
  const move = (text: string, pointerType = 'mouse') =>
    fireEvent.pointerMove(row(text), { pointerType })

  async function open(props?: Partial<CascaderProps>) {
    await start({ data, expandOnHover: true, ...props })
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  }

  async function restOn(text: string, pointerType?: string) {
    await move(text, pointerType)
    await wait(1000)
  }

  it('opens the branch that the mouse rests on, and picks nothing', async () => {
    await open({ pickBranches: true })
    await move('a')
    await restOn('b')
    expect([lists(), active(), tags()]).toEqual([['a b c', 'z'], 'b', ''])
    await restOn('c')
    expect([lists(), tags()]).toEqual([['a b c'], ''])
  })

  it('does not load a branch in passing', async () => {
    const { loadChildren } = createLoader()
    await open({ data: 'a? b?', loadChildren })
    await move('a')
    await wait(50)
    await restOn('b')
    expect(loadChildren.mock.calls.map(([{ key }]) => key)).toEqual(['b'])
  })

  it.each([
    ['by default', { expandOnHover: undefined }, 'mouse'],
    ['under a finger', {}, 'touch'],
    ['while disabled', { inline: true, disabled: true }, 'mouse'],
  ])('opens nothing %s', async (_, props, pointerType) => {
    await open(props)
    await restOn('b', pointerType)
    expect(lists()).toEqual(['a b c'])
  })

  it('gives way to a key', async () => {
    await open()
    await move('b')
    await fireEvent.keyDown(document.activeElement!, { key: 'ArrowLeft' })
    await wait(1000)
    expect(lists()).toEqual(['a b c'])
  })

  it('leaves the results of a search alone', async () => {
    await start({ data: 'a(x y)', expandOnHover: true, search: true })
    await press('a')
    await user.hover(row('a / y'))
    expect([lists(), active()]).toEqual([['a / x a / y'], 'a / x'])
  })
})
