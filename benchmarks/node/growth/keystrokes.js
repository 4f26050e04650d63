// One keystroke beside a large value, whose size should not matter.
import assert from 'node:assert/strict'
import { createSelectWidget } from '@espalier/core'
import { listOf, mountStore } from './store.js'

/** One alone is too quick to time. */
const STEPS = 50

function extendRange(size) {
  const data = listOf(size + STEPS + 1, (key) => ({ key }))
  const { store } = mountStore({ data, checkable: false, selectionMode: 'multiple' })
  store.select([0])
  store.selectRange(size - 1)
  store.selectRange(size)
  return {
    steps: STEPS,
    run() {
      for (let step = 1; step <= STEPS; step++) store.selectRange(size + step)
    },
    verify: () =>
      assert.deepEqual(
        store.getSelectedKeys(),
        data.map(({ key }) => key),
      ),
  }
}

/** What an adapter does for an arrow key: focus moves, and the picker renders again. */
function arrowInPicker(size) {
  const data = listOf(size + STEPS, (at) => ({ key: `n${at}` }))
  const defaultCheckedKeys = data.slice(0, size).map(({ key }) => key)
  const options = { data, checkable: true, defaultCheckedKeys, defaultOpen: true }
  const widget = createSelectWidget(options, { id: 'picker' })
  let tags
  function render() {
    const { view, commit } = widget.render(options)
    commit()
    view.getRows(0, 50)
    tags = view.tags
    return view
  }
  const { store } = render()
  store.focus('n0')
  render()
  return {
    steps: STEPS,
    run() {
      for (let step = 0; step < STEPS; step++) {
        store.moveFocus('next')
        render()
      }
    },
    verify: () => assert.deepEqual([store.focusedKey, tags.length], [`n${STEPS}`, size]),
  }
}

export const keystrokes = {
  range: {
    title: 'Extend a range of selected rows by one',
    size: 100_000,
    isFlat: true,
    prepare: extendRange,
  },
  tags: {
    title: 'An arrow key in a picker that shows its tags',
    size: 40_000,
    isFlat: true,
    prepare: arrowInPicker,
  },
}
