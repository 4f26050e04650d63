// @vitest-environment happy-dom
import { click, find, mount, onLoad, option, places, press, texts } from '../testing/naive-ui'
import { NCascader } from 'naive-ui/es/cascader/index.mjs'
import { NDropdown } from 'naive-ui/es/dropdown/index.mjs'
import { NMenu } from 'naive-ui/es/menu/index.mjs'
import { NSelect } from 'naive-ui/es/select/index.mjs'
import { describe, expect, it, vi } from 'vitest'
import { h } from 'vue'

const TRIGGER = '.n-base-selection'
const group = (key, ...children) => option(key, { type: 'group', children })

async function open(component, props, value) {
  const state = await mount(component, { virtualScroll: false, ...props }, { value })
  await click(TRIGGER)
  return state
}

describe('cascader', () => {
  const OPTION = '.n-cascader-option'
  const remote = () => ({ options: places(), remote: true, onLoad })

  it('ticks a branch, and unticks one of its leaves', async () => {
    const state = await open(NCascader, { options: places(), multiple: true }, [])
    await click(OPTION, 'Europe', '.n-checkbox')
    expect(state.value).toEqual(['Europe', 'France', 'Spain'])
    await click(OPTION, 'Europe')
    await click(OPTION, 'France', '.n-checkbox')
    expect(state.value).toEqual(['Spain'])
  })

  it('recognises SubtreeNotLoadedError, and says so instead of ticking', async () => {
    const state = await open(NCascader, { ...remote(), multiple: true }, [])
    await click(OPTION, 'Asia', '.n-checkbox')
    expect(find('.n-base-menu-mask').textContent).toContain('Asia')
    expect(state.value).toEqual([])
  })

  it('loads a column', async () => {
    const state = await open(NCascader, remote(), null)
    await click(OPTION, 'Asia')
    await vi.waitFor(() => find(OPTION, 'Japan'))
    await click(OPTION, 'Japan')
    expect(state.value).toBe('Japan')
  })

  it('moves between columns by keyboard, looping and skipping what is disabled', async () => {
    const state = await open(NCascader, { options: places(), multiple: true }, [])
    // naive-ui puts no class on the option that the keyboard is at, so Enter shows which it is.
    const toggleAfter = async (...directions) => {
      await press(find(TRIGGER), [...directions.map((to) => `Arrow${to}`), 'Enter'])
      return state.value
    }
    expect(await toggleAfter('Down', 'Right', 'Down')).toEqual(['Spain'])
    expect(await toggleAfter('Down')).toEqual(['Spain', 'France', 'Europe'])
    expect(await toggleAfter('Left')).toEqual([])
    expect(await toggleAfter('Right', 'Up')).toEqual(['Spain'])
  })

  it('loads a column by keyboard', async () => {
    const state = await open(NCascader, remote(), null)
    await press(find(TRIGGER), ['ArrowDown', 'ArrowDown', 'ArrowRight'])
    await vi.waitFor(() => find(OPTION, 'Japan'))
    await press(find(TRIGGER), ['ArrowRight', 'ArrowDown', 'Enter'])
    expect(state.value).toBe('Nepal')
  })
})

describe('select', () => {
  const PENDING = '.n-base-select-option--pending'
  const options = [
    group('Fruit', option('Fig', { disabled: true }), option('Lime')),
    group('Empty'),
    group('Nuts', option('Pecan')),
    option('Salt'),
  ]

  it('moves through groups by keyboard, and round from the end', async () => {
    const state = await open(NSelect, { options }, null)
    expect(texts(PENDING)).toEqual(['Lime'])
    const keys = ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp']
    expect(await press(find(TRIGGER), keys, PENDING)).toEqual(['Pecan', 'Salt', 'Lime', 'Salt'])
    await press(find(TRIGGER), ['Enter'])
    expect(state.value).toBe('Salt')
  })

  it('ticks several options', async () => {
    const state = await open(NSelect, { options, multiple: true }, ['Salt'])
    await click('.n-base-select-option', 'Pecan')
    await click('.n-base-select-option', 'Fig')
    expect(state.value).toEqual(['Salt', 'Pecan'])
  })
})

describe('dropdown', () => {
  it('moves past dividers and into a submenu by keyboard', async () => {
    const options = [option('Copy'), { type: 'divider', key: 'line' }, places()[0]]
    const onSelect = vi.fn()
    const props = { options, onSelect, trigger: 'click', animated: false }
    await mount(NDropdown, props, {}, () => h('button', 'Open'))
    await click('button')
    const keys = ['Down', 'Down', 'Right', 'Down', 'Left', 'Right'].map((to) => `Arrow${to}`)
    const stops = await press(document.body, keys, '.n-dropdown-option-body--pending')
    expect(stops).toEqual(['Copy', 'Europe', 'France', 'Spain', 'Europe', 'France'])
    await press(document.body, ['Enter'])
    expect(onSelect).toHaveBeenCalledExactlyOnceWith('France', options[2].children[0])
  })
})

describe('menu', () => {
  const ITEM = '.n-menu-item-content'
  const options = [option('Home'), { type: 'divider' }, group('World', places()[0])]

  it('opens the way to its value, through a group, and picks', async () => {
    const state = await mount(NMenu, { options }, { value: 'Spain' })
    expect(texts(`${ITEM}--child-active`)).toEqual(['Europe'])
    expect(texts(`${ITEM}--selected`)).toEqual(['Spain'])
    await click(ITEM, 'Home')
    expect(state.value).toBe('Home')
    expect(texts(`${ITEM}--child-active`)).toEqual([])
  })

  it('expands everything by default', async () => {
    await mount(NMenu, { options, defaultExpandAll: true })
    expect(texts(ITEM)).toEqual(['Home', 'Europe', 'France', 'Italy', 'Spain'])
  })
})
