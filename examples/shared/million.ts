export interface Plant {
  key: number
  label: string
  children?: Plant[]
}

/** A hundred orchards, of 99 rows, of a hundred trees: the keys 1 to 1,000,000, in row order. */
export function plantOrchards(): Plant[] {
  let lastKey = 0
  const plant = (count: number, name: string, below?: () => Plant[]): Plant[] =>
    Array.from({ length: count }, (_, index) => ({
      key: ++lastKey,
      label: `${name} ${index + 1}`,
      children: below?.(),
    }))
  return plant(100, 'Orchard', () => plant(99, 'Row', () => plant(100, 'Pear tree')))
}
