// Boils results down to digests, so that those of separate processes can be compared.
import { createHash } from 'node:crypto'
import { eachItem } from '../data/generate.js'

export const digest = (list) => list && createHash('sha1').update(list.join('\n')).digest('hex')

export function digestData(data, keyField = 'key') {
  const links = []
  eachItem(data, (item, parent) => links.push(`${parent?.[keyField]}>${item[keyField]}`))
  return digest(links)
}

/** An engine leaves out what it does not have, such as check states. */
export function describeWindow({ count, rows, value, data }, { expanded }) {
  // Some engines list checked branches and some do not, and each has its own order.
  const branches = value && new Set(expanded)
  return {
    count,
    rows: digest(rows?.map(({ key, level }) => `${key} ${level}`)),
    checks: rows?.[0]?.check && digest(rows.map(({ check }) => check)),
    value: digest(value?.filter((key) => !branches.has(key)).sort()),
    data: data && digestData(data),
  }
}
