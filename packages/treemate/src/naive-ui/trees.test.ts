// @vitest-environment happy-dom
import { click, find, mount, onLoad, places, press, texts } from '../testing/naive-ui'
import { NDataTable } from 'naive-ui/es/data-table/index.mjs'
import { NTreeSelect } from 'naive-ui/es/tree-select/index.mjs'
import { NTree } from 'naive-ui/es/tree/index.mjs'
import { describe, expect, it, vi } from 'vitest'
import { nextTick } from 'vue'

const ROW = '.n-tree-node'
const PENDING = '.n-tree-node--pending'
const rowsWith = (state) => texts(`${ROW}:has(.n-checkbox--${state})`)

describe('tree', () => {
  const checkable = { checkable: true, cascade: true, animated: false }

  it('ticks down and up, around a disabled node', async () => {
    const models = { checkedKeys: [], expandedKeys: ['Europe'] }
    const state = await mount(NTree, { ...checkable, data: places() }, models)
    await click(ROW, 'Europe', '.n-checkbox')
    expect(state.checkedKeys).toEqual(['Europe', 'France', 'Spain'])
    await click(ROW, 'France', '.n-checkbox')
    expect(state.checkedKeys).toEqual(['Spain'])
    expect([rowsWith('checked'), rowsWith('indeterminate')]).toEqual([['Spain'], ['Europe']])
  })

  it('follows an item that is disabled in place', async () => {
    const data = places()
    await mount(NTree, { ...checkable, data, checkedKeys: ['Spain'], expandedKeys: ['Europe'] })
    data[0].children[0].disabled = true
    await nextTick()
    expect(rowsWith('checked')).toEqual(['Europe', 'Spain'])
  })

  it('loads a branch, whose children arrive ticked if it was', async () => {
    const props = { ...checkable, data: places(), onLoad, allowCheckingNotLoaded: true }
    await mount(NTree, props, { checkedKeys: [], expandedKeys: [] })
    await click(ROW, 'Asia', '.n-checkbox')
    await click(ROW, 'Asia', '.n-tree-node-switcher')
    await vi.waitFor(() => expect(rowsWith('checked')).toEqual(['Asia', 'Japan', 'Nepal']))
  })

  it('expands everything by default, a branch that is not loaded included', async () => {
    await mount(NTree, { data: places(), onLoad, defaultExpandAll: true, animated: false })
    await vi.waitFor(() =>
      expect(texts(ROW)).toEqual(['Europe', 'France', 'Italy', 'Spain', 'Asia', 'Japan', 'Nepal']),
    )
  })

  it('moves, opens and closes by keyboard, with animation', async () => {
    const state = await mount(NTree, { data: places() }, { expandedKeys: [] })
    const keys = ['ArrowDown', 'ArrowRight', 'ArrowDown', 'ArrowDown', 'ArrowLeft']
    const stops = await press(find('.n-tree'), keys, PENDING)
    expect(stops).toEqual(['Europe', 'Europe', 'France', 'Spain', 'Europe'])
    expect(state.expandedKeys).toEqual(['Europe'])
  })

  it('filters', async () => {
    const props = { data: places(), showIrrelevantNodes: false, animated: false }
    const state = await mount(NTree, props, { pattern: '' })
    state.pattern = 'spa'
    await nextTick()
    expect(texts(ROW)).toEqual(['Europe', 'Spain'])
  })
})

describe('tree select', () => {
  const open = async (props, value) => {
    const all = { options: places(), virtualScroll: false, onLoad, ...props }
    const state = await mount(NTreeSelect, all, { value })
    await click('.n-base-selection')
    return state
  }

  it.each([
    ['all', ['France', 'Spain', 'Europe']],
    ['parent', ['Europe']],
    ['child', ['France', 'Spain']],
  ])('ticks under the %s strategy', async (checkStrategy, expected) => {
    const props = { multiple: true, checkable: true, cascade: true, checkStrategy }
    const state = await open({ ...props, defaultExpandedKeys: ['Europe'] }, ['France'])
    await click(ROW, 'Spain', '.n-checkbox')
    expect(state.value).toEqual(expected)
  })

  it('loads a branch, and shows the path of what is picked from it', async () => {
    const state = await open({ showPath: true }, null)
    await click(ROW, 'Asia', '.n-tree-node-switcher')
    await vi.waitFor(() => find(ROW, 'Nepal'))
    await click(ROW, 'Nepal', '.n-tree-node-content')
    expect(state.value).toBe('Nepal')
    expect(texts('.n-base-selection-input__content')).toEqual(['Asia / Nepal'])
  })

  it('picks by keyboard', async () => {
    const state = await open({ defaultExpandedKeys: ['Europe'] }, null)
    const keys = ['ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter']
    const stops = await press(find('.n-base-selection'), keys, PENDING)
    expect(stops.slice(0, 3)).toEqual(['Europe', 'France', 'Spain'])
    expect(state.value).toBe('Spain')
  })
})

describe('data table', () => {
  const TABLE_ROW = 'tbody tr'
  const table = {
    columns: [{ type: 'selection', disabled: (row) => row.disabled }, { key: 'label' }],
    rowKey: (row) => row.key,
    onLoad,
  }

  it('ticks nested rows, one at a time and all at once', async () => {
    const props = { ...table, data: places().slice(0, 1), defaultExpandAll: true }
    const state = await mount(NDataTable, props, { checkedRowKeys: [] })
    await click(TABLE_ROW, 'France', '.n-checkbox')
    expect(state.checkedRowKeys).toEqual(['France'])
    expect(texts(`${TABLE_ROW}:has(.n-checkbox--indeterminate)`)).toEqual(['Europe'])
    await click(TABLE_ROW, 'France', '.n-checkbox')
    await click('thead .n-checkbox')
    expect(state.checkedRowKeys).toEqual(['Europe', 'France', 'Spain'])
  })

  it('loads the rows below a row', async () => {
    await mount(NDataTable, { ...table, data: places() })
    await click(TABLE_ROW, 'Asia', '.n-data-table-expand-trigger')
    await vi.waitFor(() => expect(texts(TABLE_ROW)).toEqual(['Europe', 'Asia', 'Japan', 'Nepal']))
  })

  it('shows and sorts rows that have no keys', async () => {
    const columns = [{ key: 'label', sorter: 'default', defaultSortOrder: 'ascend' }]
    await mount(NDataTable, { columns, data: [{ label: 'b' }, { label: 'a' }] })
    expect(texts(TABLE_ROW)).toEqual(['a', 'b'])
  })
})
