import { ESPALIER_SELECTORS, ROW_HEIGHT } from './layout.js'

const GROUP_SIZE = 100
/** The options that a letter leads to, by their position. */
const INITIALS = { 0: 'A', 5000: 'Y', 5001: 'Z' }

export const OPTIONS = { inline: true, checkable: true, defaultPaths: [], rowHeight: ROW_HEIGHT }

/** The rows that are watched are those of the last column. */
export const selectors = {
  ...ESPALIER_SELECTORS,
  scroller: '.scroller:last-child',
  row: '.scroller:last-child [role="option"]',
}

/** Two roots with `size` options each, the second in groups. The first option is a branch. */
export function makeData(size) {
  const options = (name) =>
    Array.from({ length: size }, (_, key) => ({
      key,
      label: key in INITIALS ? `${INITIALS[key]} ${name}` : `Option ${key}`,
      children: key === 0 ? [{ key: 'leaf', label: 'Leaf' }] : undefined,
    }))
  const members = options('grouped')
  const groups = Array.from({ length: size / GROUP_SIZE }, (_, key) => ({
    key,
    type: 'group',
    label: `Group ${key}`,
    children: members.slice(key * GROUP_SIZE, (key + 1) * GROUP_SIZE),
  }))
  return [
    { key: 'plain', label: 'Plain', children: options('plain') },
    { key: 'grouped', label: 'Grouped', children: groups },
  ]
}
