import { cleanup, fireEvent, render } from '@testing-library/vue'
import { afterEach, expect, vi } from 'vitest'
import { h, nextTick, reactive } from 'vue'
import { createTreeMate } from '../index'

vi.mock('../index', { spy: true })

// No test can pass with naive-ui running on the real treemate.
afterEach(() => {
  cleanup()
  expect(createTreeMate).toHaveBeenCalled()
})

/** Renders a component with `models` bound both ways, and returns them. */
export async function mount(component, props, models = {}, slots = undefined) {
  const state = reactive(models)
  const listeners = Object.fromEntries(
    Object.keys(models).map((name) => [`onUpdate:${name}`, (value) => (state[name] = value)]),
  )
  vi.mocked(createTreeMate).mockClear()
  render(() => h(component, { ...props, ...state, ...listeners }, slots), {
    global: { stubs: { transition: false, 'transition-group': false } },
  })
  await nextTick()
  return state
}

/** The text of every element that matches. */
export const texts = (selector) =>
  [...document.querySelectorAll(selector)].map((element) => element.textContent.trim())

/** The first element that matches, and has this text if one is given. */
export function find(selector, text = undefined) {
  const matches = [...document.querySelectorAll(selector)]
  const found = matches.find((element) => !text || element.textContent.trim() === text)
  if (!found) throw new Error(`No ${selector} with "${text}" among [${texts(selector)}].`)
  return found
}

/** Clicks the element that `find` gives, or a part of it. */
export function click(selector, text = undefined, part = undefined) {
  const element = find(selector, text)
  return fireEvent.click(part ? element.querySelector(part) : element)
}

/** Presses each key on `target`, and returns the text of `highlighted`, if given, after each. */
export async function press(target, keys, highlighted = undefined) {
  const stops = []
  for (const key of keys) {
    await fireEvent.keyDown(target, { key })
    await fireEvent.keyUp(target, { key })
    if (highlighted) stops.push(texts(highlighted).at(-1))
  }
  return stops
}

/** An option that every component understands, labelled with its key. */
export const option = (key, fields = {}) => ({ key, value: key, label: key, ...fields })

/** Two levels of places, with one disabled and one branch that is not loaded. */
export const places = () =>
  reactive([
    option('Europe', {
      children: [option('France'), option('Italy', { disabled: true }), option('Spain')],
    }),
    option('Asia', { isLeaf: false }),
  ])

/** Loads the children of Asia in place, as naive-ui asks. */
export async function onLoad(item) {
  await Promise.resolve()
  item.children = [option('Japan', { isLeaf: true }), option('Nepal', { isLeaf: true })]
}
