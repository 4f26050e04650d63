import { describe, expect, it, vi } from 'vitest'
import { parse } from '../packages/core/src/testing/notation'
import { watchConsole } from '../packages/core/src/testing/page'
import { press, screen, user, waitFor } from './testing/harness'
import {
  active,
  combobox,
  createLoader,
  lists,
  partOf,
  row,
  starterOf,
  submitted,
  tags,
} from './testing/popup-screen'
import { Cascader, type CascaderProps } from './testing/popup-widgets'

const data = 'shirt(S M) coat(M L(M))'
const start = (props: Partial<CascaderProps>) => starterOf(Cascader)({ data, ...props })
const shownPaths = () => JSON.parse(screen.getByRole('status').textContent)
const path = (text: string) => text.split('/')
const paths = (text: string) => text.split(' ').map(path)

describe('a value of paths', () => {
  it('tells apart keys that repeat in different branches', async () => {
    const onPathsChange = vi.fn()
    await start({ defaultPaths: paths('coat/M'), onPathsChange, defaultOpen: true })
    expect([lists(), active(), tags()]).toEqual([['shirt coat', 'M L'], 'M', 'M'])
    await user.click(row('shirt'))
    expect(row('M').getAttribute('aria-selected')).toBe('false')
    await user.click(row('M'))
    expect(onPathsChange.mock.calls).toEqual([[paths('shirt/M')]])
    expect(shownPaths()).toEqual(paths('shirt/M'))
  })

  it('shows only what is passed back, if it is controlled', async () => {
    const onPathsChange = vi.fn()
    const { update } = await start({ paths: null, onPathsChange, defaultOpen: true })
    await press('{Enter}{Enter}')
    expect([onPathsChange.mock.calls, tags()]).toEqual([[[paths('shirt/S')]], ''])
    await update({ paths: paths('coat/L/M') })
    expect([shownPaths(), onPathsChange.mock.calls.length]).toEqual([paths('coat/L/M'), 1])
  })

  it('keeps several in the order picked', async () => {
    await start({ defaultPaths: paths('coat/M'), selectionMode: 'multiple', defaultOpen: true })
    await user.click(row('shirt'))
    await user.click(row('M'))
    expect(shownPaths()).toEqual(paths('coat/M shirt/M'))
    await user.click(screen.getAllByTestId('tag')[0])
    expect(shownPaths()).toEqual(paths('shirt/M'))
  })

  it.each([
    ['all', 'shirt shirt/S shirt/M'],
    ['parent', 'shirt'],
    ['child', 'shirt/S shirt/M'],
  ] as const)('lists checks under %j', async (checkStrategy, expected) => {
    const onPathsChange = vi.fn()
    await start({ checkable: true, checkStrategy, onPathsChange, defaultOpen: true })
    await user.click(partOf('shirt', 'checkbox'))
    expect(onPathsChange.mock.calls).toEqual([[paths(expected)]])
    expect(row('coat').getAttribute('aria-checked')).toBe('false')
  })

  it('also calls the callback for keys, with each path as JSON', async () => {
    const onSelectedKeysChange = vi.fn()
    await start({ defaultPaths: [], onSelectedKeysChange, defaultOpen: true })
    await press('{Enter}{Enter}')
    const key = '["shirt","S"]'
    expect(onSelectedKeysChange.mock.calls).toEqual([[[key], { key }]])
  })

  it('leaves groups out, even one with the key of its member', async () => {
    await start({ data: 'a([b b c] - d)', defaultPaths: paths('a/b'), defaultOpen: true })
    expect([lists(), active()]).toEqual([['a', 'b b c d'], 'b'])
    await press('{ArrowDown}{Enter}')
    expect(shownPaths()).toEqual(paths('a/c'))
  })

  it('finds each place of a repeated key in a search, and never matches the JSON', async () => {
    await start({ defaultPaths: [], search: true })
    await press('"')
    expect(lists()).toEqual([''])
    await press('{Backspace}m')
    expect(lists()).toEqual(['shirt / M coat / M coat / L / M'])
    await press('{ArrowDown}{Enter}')
    expect([shownPaths(), combobox().value]).toEqual([paths('coat/M'), 'coat / M'])
  })

  it('is submitted as JSON, and reset with its form', async () => {
    await start({ name: 'size', defaultPaths: paths('coat/M'), search: true })
    await press('shirt/s{Enter}')
    expect(submitted('size')).toEqual(['["shirt","S"]'])
    await user.click(screen.getByText('Reset'))
    await waitFor(() => expect(submitted('size')).toEqual(['["coat","M"]']))
  })

  it('is reset through onPathsChange, if it is controlled', async () => {
    const onPathsChange = vi.fn()
    const { update } = await start({ name: 'size', paths: paths('coat/M'), onPathsChange })
    await press('{Enter}{ArrowDown}{Enter}{Enter}')
    await update({ paths: paths('coat/L/M') })
    await user.click(screen.getByText('Reset'))
    await waitFor(() => expect(onPathsChange).toHaveBeenLastCalledWith(paths('coat/M')))
  })

  it('may come after the data', async () => {
    const { update } = await start({ data: 'a(b) c(d)', search: true })
    await update({ paths: paths('c/d') })
    await press('{ArrowDown}')
    expect([lists(), active()]).toEqual([['a c', 'd'], 'd'])
  })

  it('warns once of a step that differs from the data only in type', async () => {
    const lines = watchConsole()
    await start({ data: '1(2)', paths: [[1, '2']] })
    await press('{Enter}')
    expect(lines).toEqual([expect.stringContaining('[1,"2"] has "2" where the data has 2')])
  })

  it('takes an empty path for none', async () => {
    await start({ paths: [[]] })
    expect([shownPaths(), tags()]).toEqual([[], ''])
  })
})

describe('a path that is not loaded', () => {
  const lazy = [{ key: 'coat', label: 'Coats', isLeaf: false }, ...parse('shirt?')]

  it('loads along itself, and shows the labels that have come', async () => {
    const { loadChildren, answer } = createLoader()
    const onPathsChange = vi.fn()
    await start({ data: lazy, loadChildren, paths: paths('coat/L/M'), onPathsChange, search: true })
    expect([combobox().value, tags()]).toEqual(['Coats / L / M', 'M'])
    await answer('coat', 'M? L?')
    await answer('L', 'S M')
    await press('{ArrowDown}')
    expect([lists(), active()]).toEqual([['Coats shirt', 'M L', 'S M'], 'M'])
    expect(loadChildren.mock.calls.map(([item]) => item.key)).toEqual(['coat', 'L'])
    expect(onPathsChange).not.toHaveBeenCalled()
  })

  it.each(['value', 'roots'])('loads when the %s come last', async (last) => {
    const { loadChildren, answer } = createLoader()
    const late = last === 'value' ? { paths: null } : { data: null }
    const ready = { data: lazy, paths: paths('coat/M') }
    const { update } = await start({ ...ready, ...late, loadChildren, search: true })
    await update(ready)
    await answer('coat', 'M')
    await press('{ArrowDown}')
    expect([lists(), active()]).toEqual([['Coats shirt', 'M'], 'M'])
  })

  it('follows a branch that is checked before it loads, down to one that is empty', async () => {
    const { loadChildren, answer } = createLoader()
    const checks = { checkable: true, checkStrategy: 'child', defaultPaths: [] } as const
    await start({ ...checks, data: 'shirt? coat?', loadChildren, defaultOpen: true })
    await user.click(partOf('shirt', 'checkbox'))
    expect([shownPaths(), loadChildren.mock.calls.length]).toEqual([paths('shirt'), 1])
    await answer('shirt', 'S(short) M?')
    await user.click(row('M'))
    await answer('M', '')
    expect(shownPaths()).toEqual(paths('shirt/S/short shirt/M'))
  })

  it('stays in the value when it leads nowhere', async () => {
    const { loadChildren, answer } = createLoader()
    const value = {
      checkable: true,
      checkStrategy: 'child',
      defaultPaths: paths('coat/XL'),
    } as const
    await start({ data: lazy, loadChildren, defaultOpen: true, ...value })
    await answer('coat', 'M L')
    await press('{ArrowRight} ')
    expect(shownPaths()).toEqual(paths('coat/M coat/XL'))
  })
})

it.each([
  ['paths', ['coat', 'M']],
  ['defaultPaths', 'coat'],
  ['rowHeight', '20'],
  ['expandOnHover', 'yes'],
])('ignores a wrong %s, and names it', async (name, value) => {
  const lines = watchConsole()
  await start({ data: 'a(b)', defaultSelectedKeys: ['b'], defaultOpen: true, [name]: value })
  expect([lists(), tags()]).toEqual([['a', 'b'], 'b'])
  expect(lines[0]).toMatch(new RegExp(`^Espalier: ${name} is .*ignored`))
})
