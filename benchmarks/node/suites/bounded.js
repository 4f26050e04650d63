// Whether memory stops growing: its peak over a fresh store, in each half of a long session.
import { bytesInUse } from '../memory.js'
import { WINDOW } from '../window.js'
import { store } from './store.js'

const READINGS = 10
const ACTIONS = 100_000

function growth(tree, count, act) {
  const before = bytesInUse()
  const readings = []
  for (let done = 0; readings.length < READINGS;) {
    const end = (count * (readings.length + 1)) / READINGS
    while (done < end) act(done++)
    readings.push(bytesInUse() - before)
  }
  const peak = (start, end) => Math.max(...readings.slice(start, end))
  return {
    firstHalf: peak(0, READINGS / 2),
    value: peak(READINGS / 2),
    answers: [{ count: tree.rowCount() }],
  }
}

/** Five actions at each of many places, each followed by a read, and now and then an edit. */
function actOn({ store, move }, { size, leaf, root }, number) {
  const start = (Math.floor(number / 5) * 7919) % (size - WINDOW)
  const [{ key }] = store.getRows(start, start + WINDOW)
  if (number % 5 === 0) store.toggleChecked(key)
  else if (number % 5 === 1) store.select([key])
  else if (number % 5 === 2) store.focus(key)
  else store.toggleExpanded(key)
  if (number % 250 === 249) move(leaf.key, number % 500 === 249 ? root.key : leaf.parentKey, 0)
}

export const bounded = {
  shapes: ['100k', '1m'],
  engines: { espalier: { title: 'Espalier', isOurs: true } },
  cases: {
    'scroll-all': {
      title: 'Scrolling through every row',
      unit: 'bytes',
      measure({ create, fixture }) {
        const tree = create()
        const read = (page) => tree.rows(page * WINDOW, (page + 1) * WINDOW)
        return growth(tree, fixture.size / WINDOW, read)
      },
    },
    'many-actions': {
      title: '100,000 actions',
      unit: 'bytes',
      shapes: ['100k'],
      measure({ create, fixture }) {
        const tree = create()
        tree.store.setOptions({ selectionMode: 'single' })
        tree.store.subscribe(() => {})
        return growth(tree, ACTIONS, (number) => actOn(tree, fixture, number))
      },
    },
  },
  load: store.load,
}
