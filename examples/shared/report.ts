import type { Key } from 'espalier'
import type { Entry } from './entries'
import { connect } from './server-api'

/** A report of a fault on a web page. */
export interface Report {
  features: Key[]
  region: Key[]
}

/** A record as a database has it: ids, with no label and nothing about where they are. */
export const savedReport: Report = {
  features: ['css.properties.display.grid', 'javascript.builtins.Intl.Segmenter.segment'],
  region: ['FR-29'],
}

/** What is sent, one key a line. */
export const describeReport = (report: Report): string =>
  Object.entries(report)
    .flatMap(([name, keys]: [string, Key[]]) => keys.map((key) => `${name}=${key}`))
    .join('\n')

export const MAX_FEATURES = 3

/** An area such as `css` is too wide to report. */
export const isFeature = ({ id }: Entry): boolean => id.includes('.')

/** A country's id is `FR`, and a region's `FR-29`. */
export const isRegion = ({ id }: Entry): boolean => id.includes('-')

export const features = connect('features').source
export const regions = connect('regions').source
