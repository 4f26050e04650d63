import type { Key } from '@espalier/core'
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

export const features = connect('features').source
export const regions = connect('regions').source
