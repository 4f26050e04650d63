import { fromParentIds } from 'espalier/data'
import { iso31661, iso31662 } from 'iso-3166'

/** A country or one of its subdivisions. */
export interface Region {
  /** Its ISO 3166 code: `FR`, `FR-BRE`. */
  id: string
  name: string
  parentId: string | null
  children?: Region[]
}

const rows = [
  ...iso31661.map(({ alpha2, name }) => ({ id: alpha2, name, parentId: null })),
  ...iso31662.map(({ code, name, parent }) => ({ id: code, name, parentId: parent })),
]

const { compare } = new Intl.Collator('en')

/** The countries with their subdivisions, by name. */
export const regions: Region[] = fromParentIds(rows.sort((a, b) => compare(a.name, b.name)))

const MAX_NAMES = 24

/** A sentence, short or long, on what a region is divided into. */
export function describeRegion({ children = [] }: Region): string {
  const names = children.slice(0, MAX_NAMES).map(({ name }) => name)
  const more = children.length - names.length
  return names.join(', ') + (more ? ` and ${more} more` : '')
}
