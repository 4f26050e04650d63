import { CASES } from '../browser/cases.js'
import { APPS, BROWSER_SUITES } from '../browser/run.js'
import { SHAPES } from '../data/shapes.js'
import { SUITES } from '../node/suites/index.js'
import { formatResult, table } from './format.js'

/** Names the peers that did better than we did. */
function winners(ours, peers) {
  const limit = ours?.value ?? Infinity
  const ahead = peers.filter(([, result]) => result?.value < limit)
  return ahead.map(([title]) => `**${title}**`).join(', ')
}

export function engineTables(get) {
  const engines = Object.entries(SUITES.store.engines)
  const peers = engines.filter(([, { isOurs, isYardstick }]) => !isOurs && !isYardstick)
  const tables = Object.entries(SHAPES).map(([shape, { title }]) => {
    const rows = Object.entries(SUITES.store.cases).map(([name, { title }]) => {
      const of = (engine) => get('store', shape, engine, name)
      const ahead = winners(
        of('espalier'),
        peers.map(([engine, { title }]) => [title, of(engine)]),
      )
      const cells = engines.map(([engine, { casesOn }]) =>
        casesOn?.[shape]?.includes(name) === false ? 'not run' : formatResult(of(engine)),
      )
      return [title, ...cells, ahead]
    })
    return `### ${title}\n\n${table(['', ...engines.map(([, { title }]) => title), 'Peer wins'], rows)}`
  })
  return tables.join('\n\n')
}

export function browserTables(get) {
  const apps = Object.entries(APPS)
  const cell = (result) =>
    result ? `${formatResult(result)} (${Math.round(result.rendered)})` : '–'
  const tables = Object.entries(BROWSER_SUITES).map(([suite, isControlled]) => {
    const rows = Object.entries(CASES).map(([name, { title }]) => {
      const of = (app) => get(suite, '100k', app, name)
      const ahead = apps.map(([app, { peer }]) => peer && winners(of(app), [[peer, of(peer)]]))
      return [title, ...apps.map(([app]) => cell(of(app))), ahead.filter(Boolean).join(', ')]
    })
    const mounted = apps.map(([app]) => get(suite, '100k', app, 'tick')?.mounted ?? '–')
    const head = `100,000 nodes, ${isControlled ? 'controlled' : 'uncontrolled'}`
    return table(
      [head, ...apps.map(([, { title }]) => title), 'Peer wins'],
      [...rows, ['Rows in the DOM', ...mounted, '']],
    )
  })
  return tables.join('\n\n')
}
