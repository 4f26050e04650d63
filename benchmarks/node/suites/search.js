// Typing a word and deleting it. Keystrokes after the first are grouped by how many labels match.
import { eachItem } from '../../data/generate.js'
import { median } from '../../median.js'
import { describeWindow } from '../answers.js'
import { onFreshTrees } from '../time-fresh.js'
import { look } from '../window.js'

export const SEARCH_TITLES = {
  'search-first': 'The first search keystroke',
  'search-many': 'Later keystroke, over 10% match',
  'search-tenth': 'Later keystroke, under 10% match',
  'search-hundredth': 'Later keystroke, under 1% match',
}

/** No further round is started after this many budgets. */
const BUDGETS = 4

function search(tree, text) {
  tree.search(text)
  return look(tree)
}

function caseOf({ data, size }, text) {
  let matches = 0
  eachItem(data, ({ label }) => (matches += label.toLowerCase().includes(text)))
  if (matches >= size / 10) return 'search-many'
  return matches >= size / 100 ? 'search-tenth' : 'search-hundredth'
}

/** Gives each keystroke after the first, with its case, its answer and its time in each round. */
function typeWord({ create, fixture }, keepAlive, budget) {
  const tree = create()
  if (!tree.search) return []
  const typed = [...fixture.word]
    .map((_, last) => fixture.word.slice(0, last + 1))
    // Engines differ in whether a space at the end counts.
    .filter((text) => !text.endsWith(' '))
    .map((text) => ({ text, name: caseOf(fixture, text) }))
  const keystrokes = [...typed.slice(1), ...typed.toReversed().slice(1)].map((keystroke) => ({
    ...keystroke,
    times: [],
  }))
  const end = performance.now() + BUDGETS * budget
  do {
    search(tree, '')
    search(tree, typed[0].text)
    for (const keystroke of keystrokes) {
      keepAlive()
      const start = performance.now()
      const result = search(tree, keystroke.text)
      keystroke.times.push(performance.now() - start)
      keystroke.answer ??= describeWindow(result, fixture)
    }
  } while (performance.now() < end)
  return keystrokes
}

const later = (name) => (context, keepAlive, budget) => {
  context.keystrokes ??= typeWord(context, keepAlive, budget)
  const own = context.keystrokes.filter((keystroke) => keystroke.name === name)
  if (own.length === 0) return undefined
  return {
    answers: own.map(({ answer }) => answer),
    value: own.reduce((sum, { times }) => sum + median(times), 0) / own.length,
    samples: own[0].times.length,
  }
}

const first = onFreshTrees((tree, { word }) => tree.search && [() => search(tree, word[0])])

export const searches = Object.fromEntries(
  Object.entries(SEARCH_TITLES).map(([name, title]) => [
    name,
    { title, measure: name === 'search-first' ? first : later(name) },
  ]),
)
