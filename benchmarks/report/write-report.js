import { readFileSync, writeFileSync } from 'node:fs'
import { cpus, machine, totalmem, type } from 'node:os'
import { fileURLToPath } from 'node:url'
import { format, resolveConfig } from 'prettier'
import { measureSizes } from '../../scripts/sizes.js'
import { drawChart } from './chart.js'
import { browserTables, engineTables } from './comparisons.js'
import {
  boundedTable,
  columnTable,
  frameTable,
  growthTable,
  pagesTable,
  sizeTable,
  sortTable,
  targetsTable,
  visitTable,
  workloadTable,
} from './targets.js'

const PAGE = fileURLToPath(new URL('../../docs/performance.md', import.meta.url))
const CHART = new URL('../../docs/performance.svg', import.meta.url)

function hardware(results) {
  const cores = `${cpus().length} cores of ${cpus()[0].model.trim()}`
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB of memory`
  const chromium = results.find(({ browser }) => browser)?.browser
  return `Measured on ${cores} with ${memory}: ${type()} ${machine()}, Node ${process.versions.node}, Chromium ${chromium}.`
}

/** Rewrites the chart, and the parts of the page between `<!-- name -->` and `<!-- /name -->`. */
export async function writeReport(results) {
  const nameOf = (result) => [result.suite, result.shape, result.engine, result.case].join()
  const byName = new Map(results.map((result) => [nameOf(result), result]))
  const get = (...names) => byName.get(names.join())
  const parts = {
    hardware: hardware(results),
    targets: targetsTable(get),
    growth: growthTable(get),
    workloads: workloadTable(get),
    bounded: boundedTable(results),
    visit: visitTable(get),
    pages: pagesTable(get),
    sort: sortTable(get),
    browser: browserTables(get),
    frame: frameTable(get),
    columns: columnTable(get),
    sizes: sizeTable(await measureSizes()),
    engines: engineTables(get),
  }
  let page = readFileSync(PAGE, 'utf8')
  for (const [name, text] of Object.entries(parts)) {
    const between = new RegExp(`(<!-- ${name} -->).*(<!-- /${name} -->)`, 's')
    if (!between.test(page)) throw new Error(`docs/performance.md has no "${name}" markers.`)
    page = page.replace(between, (_, start, end) => `${start}\n\n${text}\n\n${end}`)
  }
  writeFileSync(PAGE, await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }))
  writeFileSync(CHART, drawChart(get))
}
