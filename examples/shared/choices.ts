import { regions } from './regions'

/** An option of a select, or a group of them. */
export interface Choice {
  id: string | number
  name: string
  type?: 'group'
  children?: Choice[]
}

const initialOf = (name: string) => name.normalize('NFD')[0]!

/** The countries, without their subdivisions, in one group for each initial. */
export const countries: Choice[] = [...new Set(regions.map(({ name }) => initialOf(name)))].map(
  (initial) => ({
    id: initial,
    name: initial,
    type: 'group',
    children: regions
      .filter(({ name }) => initialOf(name) === initial)
      .map(({ id, name }) => ({ id, name })),
  }),
)

export const tickets: Choice[] = Array.from({ length: 100_000 }, (_, index) => ({
  id: index + 1,
  name: String(index + 1),
}))
