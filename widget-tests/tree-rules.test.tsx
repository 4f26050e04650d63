import { describe, expect, it, vi } from 'vitest'
import { sourceServer } from '../packages/core/src/testing/source-server'
import { act, press, render, user } from './testing/harness'
import { createLoader } from './testing/popup-screen'
import {
  OPEN,
  checkbox,
  checked,
  enter,
  focused,
  mixed,
  parse,
  renderEditable,
  renderTree,
  row,
  selected,
  shown,
} from './testing/render-tree'
import { boxless, locked, said, unselectable } from './testing/rules'
import { Sidebar } from './testing/sidebar'

const CHECKS = { checkable: true, ...OPEN } as const
const MULTIPLE = { selectionMode: 'multiple' } as const
const shifted = (keys: string) => `{Shift>}${keys}{/Shift}`
const SELECT_ALL = '{Control>}a{/Control}'

describe.each([
  ['a tree', renderTree],
  ['an editable tree', renderEditable],
])('%s', (_, start) => {
  it('shows no check box where getCheckable is false, until a revision says otherwise', async () => {
    const { update } = await start('a(b(c) d) [g e]', { ...CHECKS, ...boxless('b d g') })
    expect([shown('[aria-checked]'), checkbox('b').dataset.state]).toEqual(['a c e', 'none'])
    await user.click(row('a'))
    expect(checked()).toBe('a c')
    await update({ ...boxless('e'), revision: 1 })
    expect(shown('[aria-checked]')).toBe('a b c d')
  })

  it('has Space and a click do to a row with no box what they do in a tree with none', async () => {
    const { update } = await start('a(b)', { ...CHECKS, ...boxless('a') })
    await enter(' ')
    expect(checked()).toBe('')
    await user.click(checkbox('a'))
    expect(shown()).toBe('a')
    await update({ selectionMode: 'single' })
    await press(' ')
    expect(selected()).toBe('a')
  })

  it('says that a check is locked, and leaves the row to be selected and acted on', async () => {
    const onAction = vi.fn()
    await start('a b!', { ...CHECKS, ...locked('a'), selectionMode: 'single', onAction })
    expect([shown('[aria-disabled]'), shown(':has([data-locked])')]).toEqual(['b', 'a b'])
    expect(shown('[aria-description="The check box is locked."]')).toBe('a')
    await enter(' ')
    expect(said()).toBe('The check box is locked.')
    await user.click(checkbox('a'))
    await press(`${SELECT_ALL}{Enter}`)
    expect([checked(), selected(), onAction.mock.calls.length]).toEqual(['', 'a', 1])
  })

  it('has a click expand or check a row that cannot be selected', async () => {
    const { update } = await start('a(b) c', { ...unselectable('a'), defaultSelectedKeys: ['c'] })
    await user.click(row('a'))
    await press(' ')
    expect([shown('[aria-selected]'), selected(), focused()]).toEqual(['b c', 'c', 'a'])
    await update({ checkable: true, selectionMode: 'single' })
    await user.click(row('a'))
    expect([checked(), selected()]).toEqual(['a b', 'c'])
  })
})

it("describes a locked row by its group too, in the app's words", async () => {
  await renderTree('[g a b]', {
    ...CHECKS,
    ...locked('a'),
    messages: { checkLocked: () => 'Fest' },
  })
  expect([row('a').getAttribute('aria-description'), shown('[aria-describedby]')]).toEqual([
    'g. Fest',
    'b',
  ])
})

it.each([
  [{}, 'a b d f'],
  [{ cascade: false }, 'a b d f'],
  [{ checkSpread: 'down' }, 'a b d f'],
  [{ filter: 'd' }, 'a d'],
])('has Ctrl + A check only what can be checked, with %o', async (options, keys) => {
  await renderTree('a(c(d) e) b(f)', { ...CHECKS, ...boxless('c'), ...locked('e'), ...options })
  await enter(SELECT_ALL)
  expect(checked().split(' ').sort().join(' ')).toBe(keys)
})

describe('a range', () => {
  it('goes across rows that cannot be selected, as Ctrl + A does', async () => {
    await renderTree('a b c d e', { ...MULTIPLE, ...unselectable('b c') })
    await enter(shifted('{ArrowDown}{ArrowDown}{ArrowDown}'))
    expect(selected()).toBe('a d')
    await press(shifted('{ArrowUp}'))
    expect(selected()).toBe('a')
    await press(SELECT_ALL)
    expect(selected()).toBe('a d e')
  })

  it.each([
    ['unselectable', 'a b c d e', unselectable('c')],
    ['disabled', 'a b c! d e', {}],
  ])('that starts on a row that is %s takes no row before it', async (_, data, rule) => {
    await renderTree(data, { ...MULTIPLE, ...rule })
    await enter(` {ArrowDown}{ArrowDown}${shifted('{ArrowDown}{ArrowDown}')}`)
    expect(selected()).toBe('a d e')
  })

  it('stops growing at maxKeys, with one refusal for each key, and can shrink again', async () => {
    const onMaxKeys = vi.fn()
    await renderTree('a b c d', { ...MULTIPLE, maxKeys: 2, onMaxKeys })
    await enter(shifted('{ArrowDown}{ArrowDown}{ArrowDown}'))
    expect([selected(), onMaxKeys.mock.calls.length]).toEqual(['a b', 2])
    await press(shifted('{ArrowUp}{ArrowUp}{ArrowUp}'))
    expect([selected(), onMaxKeys.mock.calls.length]).toEqual(['a', 3])
  })
})

it('refuses a check past maxKeys, and says so', async () => {
  await renderTree('a(b c) d', { ...CHECKS, maxKeys: 1, checkStrategy: 'child' })
  await enter(SELECT_ALL)
  expect([checked(), said()]).toEqual(['', 'No more than 1 can be chosen.'])
  for (const label of 'abd') await user.click(row(label))
  expect([checked(), mixed()]).toEqual(['b', 'a'])
})

it('gives the state of the whole tree, which locked rows do not hold back', async () => {
  const { view } = await renderTree('a(b c) d', { ...CHECKS, ...locked('d') })
  const states = [view().state.checkState]
  for (const label of 'bc') {
    await user.click(row(label))
    states.push(view().state.checkState)
  }
  expect(states).toEqual(['unchecked', 'mixed', 'checked'])
})

describe('accordion', () => {
  it('has * expand only the focused branch, apart from in a search', async () => {
    const { update } = await renderTree('a(x1) b(x2) c(x3)', { accordion: true })
    await enter('{ArrowRight}{ArrowDown}{ArrowDown}*')
    expect([shown(), focused()]).toEqual(['a b x2 c', 'b'])
    await update({ filter: 'x' })
    await press('{ArrowLeft}{Home}{ArrowLeft}*')
    expect(shown()).toBe('a x1 b x2 c x3')
  })

  it('collapses the others as soon as a branch starts to load', async () => {
    const { loadChildren, answer } = createLoader()
    await renderTree('a? b?', { accordion: true, loadChildren })
    await enter('{ArrowRight}{ArrowDown}{ArrowRight}')
    await answer('b', 'y')
    expect([shown(), shown('[aria-expanded=true]')]).toEqual(['a b y', 'b'])
  })

  it("shows only the current page's section in a sidebar, from the start", async () => {
    const page = (key: string) => (
      <Sidebar data="a(b) c(d)" accordion defaultExpandedKeys={['a']} currentKey={key} />
    )
    const { rerender } = await render(page('d'))
    expect(shown()).toBe('a c d')
    await rerender(page('b'))
    expect(shown()).toBe('a b c')
  })
})

describe('rows that come later', () => {
  const RULES = { checkable: true, ...boxless('x'), ...locked('y') }

  it('have their rules when loadChildren brings them', async () => {
    const { loadChildren, answer } = createLoader()
    await renderTree('a?', { ...RULES, loadChildren })
    await enter(' {ArrowRight}')
    await answer('a', 'x y z')
    expect([shown('[aria-checked]'), checked()]).toEqual(['a y z', 'a z'])
  })

  it('have their rules when a source brings them', async () => {
    const server = sourceServer('x y z')
    await renderTree([], { ...RULES, data: undefined, source: server.source })
    await act(() => server.calls.at(-1)!.answer())
    await enter('{End}{Enter}')
    await act(() => server.calls.at(-1)!.answer())
    for (const label of 'xyz') await user.click(row(label))
    expect([shown('[aria-checked]'), checked()]).toEqual(['y z', 'z'])
  })

  it('have their rules when an edit brings them', async () => {
    const { view } = await renderEditable('a(z)', { ...RULES, ...OPEN, defaultCheckedKeys: ['a'] })
    await act(() => view().editor.insert(parse('x y'), { into: 'a' }))
    expect([shown('[aria-checked]'), checked()]).toEqual(['a z y', 'a z'])
  })
})

it('removes no row with the selection that does not show as selected', async () => {
  const options = { ...MULTIPLE, ...unselectable('b'), defaultSelectedKeys: ['a', 'b', 'c'] }
  await renderEditable('a b c d', options)
  await enter('{Delete}')
  expect(shown()).toBe('b d')
})
