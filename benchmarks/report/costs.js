// What Espalier costs where no peer is measured, for the users' page.
import { CASES, COLUMN_CASES } from '../browser/cases.js'
import { visits } from '../node/server/visit.js'
import { formatBytes, formatResult, table } from './format.js'

const APPS = ['react', 'vue']

export function millionTable(get) {
  const line = (title, shape, name) => [
    title,
    ...['browser', 'browser-controlled'].flatMap((suite) =>
      APPS.map((app) => formatResult(get(suite, shape, app, name))),
    ),
  ]
  const first = CASES['search-first'].title
  return table(
    ['1,000,000 nodes', 'React', 'Vue', 'React, controlled', 'Vue, controlled'],
    [
      ...Object.entries(CASES).map(([name, { title }]) => line(title, '1m', name)),
      line(`${first}, Chinese labels`, 'chinese', 'search-first'),
      line(`${first}, Cyrillic labels`, 'cyrillic', 'search-first'),
    ],
  )
}

export function columnCosts(get) {
  const rows = Object.entries(COLUMN_CASES).map(([name, { title }]) => [
    title,
    ...APPS.map((app) => formatResult(get('cascader', '100k', app, name))),
  ])
  return table(['100,000 options', 'React', 'Vue'], rows)
}

export function visitCosts(get) {
  const rows = Object.entries(visits).map(([name, { title, unit }]) => {
    const result = get('server', 'own', 'espalier', name)
    return [title, formatResult(result?.base && { unit, value: result.base }), formatResult(result)]
  })
  return table(['One visit', 'A thousand nodes', 'A billion'], rows)
}

const ENTRIES = { core: 'espalier', treemate: '@espalier/treemate' }

export function sizeTable(sizes) {
  const rows = sizes.map(({ from, name, size }) => [
    `\`${name}\` from \`${ENTRIES[from] ?? `espalier/${from}`}\``,
    formatBytes(size),
  ])
  return table(['Import', 'Size'], rows)
}
