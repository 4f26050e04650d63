// Espalier beside its peers, for the users' page.
import { CASES } from '../browser/cases.js'
import { APPS, BROWSER_SUITES, COMPARED } from '../browser/jobs.js'
import { SHAPES } from '../data/shapes.js'
import { isPlanned } from '../node/run.js'
import { SUITES } from '../node/suites/index.js'
import { formatResult, table, times } from './format.js'

const { engines: ENGINES, cases: STORE_CASES } = SUITES.store

/** Names the peers that did better than we did. Each peer is a title and a result. */
function winners(ours, peers) {
  const ahead = peers.filter(([, result]) => result?.value < (ours?.value ?? Infinity))
  return ahead.map(([title, { value }]) => `${title} ${times(ours?.value / value)}`)
}

/** Each of these functions gives sections: a `title`, `columns`, and `lines` with their `winners`. */
function engineSections(get) {
  return Object.entries(SHAPES).map(([shape, { title }]) => {
    const plans = (engine, name) => isPlanned({ suite: 'store', shape, engine, case: name })
    const names = Object.keys(STORE_CASES).filter((name) => plans('espalier', name))
    const engines = Object.keys(ENGINES).filter(
      (engine) => engine !== 'released' && names.some((name) => plans(engine, name)),
    )
    const peers = engines.filter((name) => !ENGINES[name].isOurs && !ENGINES[name].isYardstick)
    const lines = names.map((name) => {
      const of = (engine) => get('store', shape, engine, name)
      const isSkipped = (engine) => ENGINES[engine].cases?.includes(name) && !plans(engine, name)
      return {
        title: STORE_CASES[name].title,
        cells: engines.map((engine) => (isSkipped(engine) ? 'not run' : formatResult(of(engine)))),
        winners: winners(
          of('espalier'),
          peers.map((peer) => [ENGINES[peer].title, of(peer)]),
        ),
      }
    })
    return { title, columns: engines.map((engine) => ENGINES[engine].title), lines }
  })
}

function browserSections(get) {
  const cell = (result) =>
    formatResult(result) + (result?.value >= 0 ? ` (${Math.round(result.rendered)})` : '')
  return COMPARED.map(([suite, shape]) => {
    const isControlled = BROWSER_SUITES[suite]
    const apps = Object.keys(APPS).filter((app) => !(isControlled && APPS[app].isUncontrolled))
    const lines = Object.entries(CASES)
      .filter(([, { isOursOnly }]) => !isOursOnly)
      .map(([name, { title }]) => {
        const of = (app) => get(suite, shape, app, name)
        const peersOf = (app) => (APPS[app].peers ?? []).map((peer) => [APPS[peer].title, of(peer)])
        return {
          title,
          cells: apps.map((app) => cell(of(app))),
          winners: apps.flatMap((app) => winners(of(app), peersOf(app))),
        }
      })
    const mounted = apps.map((app) => get(suite, shape, app, 'tick')?.mounted ?? '–')
    return {
      title: `${SHAPES[shape].title} in Chromium${isControlled ? ', controlled' : ''}`,
      columns: apps.map((app) => APPS[app].title),
      lines: [...lines, { title: 'Rows in the DOM', cells: mounted, winners: [] }],
    }
  })
}

function callSections(get) {
  return ['drop-in', 'parent-ids'].map((suite) => {
    const { engines, cases } = SUITES[suite]
    const columns = Object.values(engines).map(({ title }) => title)
    const lines = Object.entries(cases).map(([name, { title }]) => {
      const [ours, theirs] = Object.keys(engines).map((engine) => get(suite, '100k', engine, name))
      return {
        title,
        cells: [ours, theirs].map(formatResult),
        winners: winners(ours, [[columns[1], theirs]]),
      }
    })
    return { title: SHAPES['100k'].title, columns, lines }
  })
}

const draw = ({ columns, lines }, corner) =>
  table(
    [corner, ...columns, 'Peer wins'],
    lines.map(({ title, cells, winners }) => [title, ...cells, winners.join(', ')]),
  )

const drawAll = (sections) => sections.map((section) => draw(section, section.title)).join('\n\n')

export const browserTables = (get) => drawAll(browserSections(get))
export const callTable = (get) => drawAll(callSections(get))

export const engineTables = (get) =>
  engineSections(get)
    .map((section) => `### ${section.title}\n\n${draw(section, '')}`)
    .join('\n\n')

export function peerWins(get) {
  const places = new Map()
  for (const section of [engineSections, browserSections, callSections].flatMap((of) => of(get))) {
    for (const { title, winners } of section.lines.filter(({ winners }) => winners.length > 0)) {
      places.set(title, [...(places.get(title) ?? []), `${section.title}: ${winners.join(', ')}`])
    }
  }
  return table(
    ['', 'Who wins, and where'],
    [...places].map(([title, list]) => [title, list.join('<br>')]),
  )
}
