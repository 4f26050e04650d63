import { describe, expect, it, vi } from 'vitest'
import { press, screen, user } from './testing/harness'
import {
  active,
  createLoader,
  focused,
  isOpen,
  lists,
  partOf,
  row,
  starterOf,
  submitted,
  tags,
  trace,
} from './testing/popup-screen'
import { Cascader, type CascaderProps } from './testing/popup-widgets'
import { boxless, locked, said, unselectable } from './testing/rules'

const data = 'shirt(S M) coat(M L(XL))'
const start = (props: Partial<CascaderProps>) =>
  starterOf(Cascader)({ data, defaultPaths: [], defaultOpen: true, ...props })
const value = () =>
  JSON.parse(screen.getByRole('status').textContent)
    .map((path) => path.join('/'))
    .join(' ')

describe('getSelectable', () => {
  it('has a branch opened and not picked, under pickBranches', async () => {
    await start({ pickBranches: true, ...unselectable('shirt coat') })
    await press('{Enter}')
    expect([active(), value()]).toEqual(['S', ''])
    await user.click(row('coat'))
    expect([lists(), value()]).toEqual([['shirt coat', 'M L'], ''])
    await user.click(row('L'))
    expect(value()).toBe('coat/L')
  })

  it('keeps the value, and stays open, on a leaf that cannot be picked', async () => {
    await start({ defaultPaths: [['shirt', 'M']], ...unselectable('S') })
    await press('{ArrowUp}{Enter} ')
    await user.click(row('S'))
    expect([active(), value(), isOpen()]).toEqual(['S', 'shirt/M', true])
  })

  it('leaves such a branch out of a search, and picks no such leaf from it', async () => {
    await start({ search: true, pickBranches: true, ...unselectable('coat M') })
    await press('coat{ArrowUp}{Enter}')
    expect([lists(), value(), isOpen()]).toEqual([['coat / M coat / L coat / L / XL'], '', true])
  })

  it('starts a search past such a leaf, unless nothing else matches', async () => {
    await start({ search: true, ...unselectable('M') })
    await press('coat')
    expect(active()).toBe('coat / L / XL')
    await press('/M')
    expect(active()).toBe('coat / M')
  })

  it('disables such a branch once it has turned out to be empty', async () => {
    const { loadChildren, answer } = createLoader()
    await start({ data: 'hat?', loadChildren, ...unselectable('hat') })
    await press('{Enter}')
    expect(row('hat').getAttribute('aria-disabled')).toBe(null)
    await answer('hat', '')
    await press('{Enter}')
    expect([row('hat').getAttribute('aria-disabled'), value()]).toEqual(['true', ''])
  })

  it('does not hinder a check', async () => {
    await start({ checkable: true, checkStrategy: 'parent', getSelectable: () => false })
    await press('{Enter}')
    expect(value()).toBe('shirt')
  })
})

describe('getCheckable', () => {
  const rule = { checkable: true, ...boxless('shirt coat S') }

  it('has a branch with no check box entered, by Enter or a click where the box would be', async () => {
    await start(rule)
    expect(await trace('Enter Enter Down Enter', active)).toBe('S S M M')
    await user.click(partOf('coat', 'checkbox'))
    expect([lists(), value()]).toEqual([['shirt coat', 'M L'], 'shirt/M'])
  })

  it('says nothing of a check on such a row', async () => {
    await start({ ...rule, defaultPaths: [['shirt', 'M']] })
    for (const text of ['shirt', 'S']) {
      expect(row(text).hasAttribute('aria-checked')).toBe(false)
      expect(partOf(text, 'checkbox').getAttribute('data-state')).toBe('none')
    }
  })

  it('lists what is below such a branch in a search, and not the branch', async () => {
    await start({ ...rule, search: true, pickBranches: true })
    await press('shirt{Enter}{ArrowUp}{Enter}')
    expect([lists(), value()]).toEqual([['shirt / S shirt / M'], 'shirt/M'])
  })
})

describe('getCheckDisabled', () => {
  const rule = { checkable: true, ...locked('S coat') }

  it('keeps a check through keys, clicks, its parent and clear', async () => {
    await start({ ...rule, checkStrategy: 'child', defaultPaths: [['shirt', 'S']] })
    await press('{Enter} ')
    await user.click(row('S'))
    await user.click(partOf('S', 'checkbox'))
    await user.click(partOf('shirt', 'checkbox'))
    expect(value()).toBe('shirt/S shirt/M')
    await user.click(screen.getByText('Clear'))
    expect(value()).toBe('shirt/S')
    expect(screen.getByTestId<HTMLButtonElement>('tag').disabled).toBe(true)
  })

  it('lets a locked branch be entered, and what is in it be checked', async () => {
    await start({ ...rule, inline: true })
    expect(await trace('Down Enter Enter', focused)).toBe('coat M M')
    expect(value()).toBe('coat/M')
  })
})

it.each([
  ['getSelectable', { pickBranches: true, ...unselectable('hat') }],
  ['getCheckable', { checkable: true, ...boxless('hat') }],
  ['getCheckDisabled', { checkable: true, ...locked('hat') }],
])('goes from a result that %s holds back to its column, which loads', async (_, rule) => {
  const { loadChildren, answer } = createLoader()
  await start({ ...rule, data: 'cap hat?', search: true, loadChildren })
  await press('hat{Enter}')
  await answer('hat', 'S M')
  expect([lists(), active(), value()]).toEqual([['cap hat', 'S M'], 'S', ''])
  await press('{Enter}')
  expect(value()).toBe('hat/S')
})

describe('maxKeys', () => {
  it('counts paths in the strategy, and refuses a branch whole', async () => {
    const onMaxKeys = vi.fn()
    await start({ checkable: true, checkStrategy: 'child', maxKeys: 3, onMaxKeys })
    await press('{Enter}{ArrowDown}{Enter}')
    expect([value(), said()]).toEqual(['shirt/S shirt/M', 'No more than 3 can be chosen.'])
    await press('{ArrowRight}{Enter}')
    expect([value(), onMaxKeys.mock.calls.length]).toEqual(['shirt/S shirt/M coat/M', 1])
  })

  it('refuses a click on a result, until a path has been taken out', async () => {
    const defaultPaths = [['shirt', 'M']]
    await start({ search: true, selectionMode: 'multiple', maxKeys: 1, defaultPaths })
    await press('M')
    await user.click(row('coat / M'))
    expect(value()).toBe('shirt/M')
    await user.click(row('shirt / M'))
    await user.click(row('coat / M'))
    expect(value()).toBe('coat/M')
  })
})

describe('sort', () => {
  const sort = (a, b) => a.label.localeCompare(b.label)

  it('orders the columns for the keys and for ARIA, loaded ones too', async () => {
    const { loadChildren, answer } = createLoader()
    await start({ data: 'shirt hat cap?', sort, loadChildren })
    expect(await trace('Down End Home Right', active)).toBe('hat shirt cap cap')
    await answer('cap', 'S M [big XL L]')
    expect([lists(), active()]).toEqual([['cap hat shirt', 'M S big L XL'], 'M'])
    expect(row('S').getAttribute('aria-posinset')).toBe('2')
  })

  it('orders the results of a search before maxResults cuts them, and again on revision', async () => {
    const { update } = await start({ search: true, sort, maxResults: 3 })
    await press('t')
    expect([lists(), active()]).toEqual([['coat / L / XL coat / M shirt / M'], 'coat / L / XL'])
    await update({ sort: (a, b) => sort(b, a), revision: 1 })
    expect(lists()).toEqual(['shirt / S shirt / M coat / M'])
  })
})

it('changes no path while it is read-only, and submits them', async () => {
  const defaultPaths = [['coat', 'M']]
  await start({ readOnly: true, pickBranches: true, name: 'size', defaultPaths })
  await user.click(row('shirt'))
  await user.click(row('S'))
  expect([lists(), tags()]).toEqual([['shirt coat', 'S M'], 'M'])
  expect(submitted('size')).toEqual(['["coat","M"]'])
})

it('takes an empty path for no value where one is required, and an unloaded one for a value', async () => {
  const { loadChildren } = createLoader()
  const { update } = await start({ data: 'hat?', loadChildren, required: true, paths: [[]] })
  const isValid = () => screen.getByRole<HTMLFormElement>('form').checkValidity()
  expect(isValid()).toBe(false)
  await update({ paths: [['hat', 'S']] })
  expect(isValid()).toBe(true)
})
