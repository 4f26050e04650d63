import { describe, expect, it, vi } from 'vitest'
import { WithSelect, fireEvent, press, render, user } from './testing/harness'
import {
  active,
  combobox,
  createLoader,
  isOpen,
  lists,
  row,
  starterOf,
  tags,
} from './testing/popup-screen'
import { Cascader, Select } from './testing/popup-widgets'

describe.each([Select, Cascader])('a search on a server, %#', (Widget) => {
  const start = (props?: object) =>
    starterOf(Widget)({ data: [], search: true, matches: () => true, ...props })

  it('starts at the first match of each answer', async () => {
    const { update } = await start()
    await press('i')
    await update({ data: 'Iran Finland' })
    await press('n')
    await update({ data: 'India Indonesia Finland' })
    await press('{Enter}')
    expect(tags()).toBe('India')
  })

  it('stays on a row that the user went to, while the answers have it', async () => {
    const { update } = await start({ data: 'Iran Finland Fiji' })
    await press('i{ArrowDown}')
    await update({ data: 'India Finland Fiji' })
    expect(active()).toBe('Finland')
    await update({ data: 'India Fiji' })
    expect(active()).toBe('India')
  })

  it('keeps the label of a pick that is passed back after the data has gone', async () => {
    const { update } = await start({
      data: [{ key: 42, label: 'Bo' }],
      selectedKeys: [],
      onSelectedKeysChange() {},
    })
    await press('b{Enter}')
    await update({ data: [] })
    await update({ data: [], selectedKeys: [42] })
    expect([tags(), combobox().value]).toEqual(['Bo', 'Bo'])
  })

  it('leaves the rows as they were while composed text matches nothing', async () => {
    await start({ data: '北京 上海', matches: undefined })
    const compose = (value) => fireEvent.input(combobox(), { target: { value }, isComposing: true })
    await compose('bei')
    expect([lists(), combobox().value]).toEqual([['北京 上海'], 'bei'])
    await compose('北')
    await compose('北x')
    expect([lists(), combobox().value]).toEqual([['北京'], '北x'])
    await fireEvent.compositionEnd(combobox())
    expect([lists(), combobox().value]).toEqual([[''], '北x'])
  })
})

it('keeps the label of a pick when closing clears the data at once', async () => {
  let select
  const onFilterChange = (text) => text || select.store.setOptions({ data: [] })
  await render(
    <WithSelect data={[{ key: 42, label: 'Bo' }]} onFilterChange={onFilterChange}>
      {(view) => <input {...(select = view).getInputProps()} />}
    </WithSelect>,
  )
  await press('{Tab}b{Enter}')
  expect([select.rowCount, combobox().value]).toEqual([0, 'Bo'])
})

describe.each([Select, Cascader])('getAncestorKeys, %#', (Widget) => {
  async function start(getAncestorKeys) {
    const loader = createLoader()
    const { loadChildren } = loader
    const { update } = await starterOf(Widget)({
      data: 'a?',
      defaultSelectedKeys: ['b'],
      loadChildren,
      getAncestorKeys,
    })
    return { ...loader, update }
  }
  const occasions = [
    ['a new revision', (update) => update({ revision: 1 })],
    ['opening', () => press('{Enter}')],
  ]

  it.each(occasions)('is asked again on %s', async (_, occur) => {
    const getAncestorKeys = vi.fn(() => [])
    const { update, loadChildren } = await start(getAncestorKeys)
    getAncestorKeys.mockReturnValue(['a'])
    await occur(update)
    expect(loadChildren).toHaveBeenCalledOnce()
  })

  it.each(occasions)('has a failed load tried again on %s', async (_, occur) => {
    const { update, loadChildren, fail } = await start(() => ['a'])
    await fail('a')
    await occur(update)
    expect(loadChildren).toHaveBeenCalledTimes(2)
  })
})

describe('a lazy cascader', () => {
  it.each([() => press('{Enter}'), () => user.click(row('a'))])(
    'ends a path at a branch that loads nothing, %#',
    async (choose) => {
      const { loadChildren, answer } = createLoader()
      await starterOf(Cascader)({ data: 'a?', loadChildren })
      await press('{Enter}{ArrowRight}')
      await answer('a', '')
      expect([lists(), row('a').dataset.kind]).toEqual([['a'], 'leaf'])
      await choose()
      expect([tags(), isOpen()]).toEqual(['a', false])
    },
  )

  it.each([() => press('{Enter}'), () => user.click(row('Spain'))])(
    'lists a branch that is not loaded, and opens its column, %#',
    async (choose) => {
      const { loadChildren, answer } = createLoader()
      await starterOf(Cascader)({ data: 'France? Spain?', loadChildren, search: true })
      await press('spa')
      expect(lists()).toEqual(['Spain'])
      await choose()
      await answer('Spain', 'Lugo')
      expect([lists(), active(), combobox().value, tags()]).toEqual([
        ['France Spain', 'Lugo'],
        'Lugo',
        '',
        '',
      ])
    },
  )
})
