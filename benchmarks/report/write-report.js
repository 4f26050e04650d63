import { readFileSync, writeFileSync } from 'node:fs'
import { cpus, machine, totalmem, type } from 'node:os'
import { fileURLToPath } from 'node:url'
import { format, resolveConfig } from 'prettier'
import { measureSizes } from '../../scripts/sizes.js'
import { drawChart } from './chart.js'
import { browserTables, callTable, engineTables, peerWins } from './comparisons.js'
import { columnCosts, millionTable, sizeTable, visitCosts } from './costs.js'
import * as limits from './limits.js'
import { measurePeerSizes, peerSizeTable } from './peer-sizes.js'
import { targetsTable } from './targets.js'

const fileOf = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url))

function hardware(results) {
  const cores = `${cpus().length} cores of ${cpus()[0].model.trim()}`
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB of memory`
  const chromium = results.find(({ browser }) => browser)?.browser
  return `Measured on ${cores} with ${memory}: ${type()} ${machine()}, Node ${process.versions.node}, Chromium ${chromium}.`
}

/** Gives the page with new text between each `<!-- name -->` and `<!-- /name -->`. */
async function fill(path, parts) {
  const filepath = fileOf(path)
  let page = readFileSync(filepath, 'utf8')
  for (const [name, text] of Object.entries(parts)) {
    const between = new RegExp(`(<!-- ${name} -->).*(<!-- /${name} -->)`, 's')
    if (!between.test(page)) throw new Error(`${path} has no "${name}" markers.`)
    page = page.replace(between, (_, start, end) => `${start}\n\n${text}\n\n${end}`)
  }
  return [filepath, await format(page, { ...(await resolveConfig(filepath)), filepath })]
}

/** Rewrites the users' page, its chart and the page of targets: all of them, or none. */
export async function writeReport(results) {
  const nameOf = (result) => [result.suite, result.shape, result.engine, result.case].join()
  const byName = new Map(results.map((result) => [nameOf(result), result]))
  const get = (...names) => byName.get(names.join())
  const [sizes, peerSizes] = [await measureSizes(), await measurePeerSizes()]
  const files = [
    [fileOf('docs/performance.svg'), drawChart(get)],
    await fill('docs/performance.md', {
      hardware: hardware(results),
      wins: peerWins(get),
      browser: browserTables(get),
      million: millionTable(get),
      columns: columnCosts(get),
      'peer-sizes': peerSizeTable(sizes, peerSizes),
      sizes: sizeTable(sizes),
      visit: visitCosts(get),
      calls: callTable(get),
      engines: engineTables(get),
    }),
    await fill('benchmarks/README.md', {
      hardware: hardware(results),
      targets: targetsTable(get, sizes, peerSizes),
      growth: limits.growthTable(get),
      bounded: limits.boundedTable(results),
      workloads: limits.workloadTable(get),
      visit: limits.visitTable(get),
      pages: limits.pagesTable(get),
      sort: limits.sortTable(get),
      frame: limits.frameTable(get),
      columns: limits.columnTable(get),
      sizes: limits.sizeLimitTable(sizes),
    }),
  ]
  for (const [file, text] of files) writeFileSync(file, text)
}
