import { expect, it } from 'vitest'
import { compareReports } from './compare-reports.js'

const RELEASED = `
  interface Base { name?: string }
  export type Mode = 'one' | 'many'
  export interface Options<T> extends Base { data: T[]; size?: number; onChange?(to: Details): void }
  export interface Details { key: string }
  export interface Store<T> { items: T[]; mode: Mode; check(key: string | number): void }
  export function create<T>(options: Options<T>): Store<T>;
  export function count(options?: { deep?: boolean; wide?: boolean }): number;`

const ALLOWED = [
  ['a new export', 'export type Mode', 'export type Size = 1; export type Mode'],
  ['a new optional member', 'size?: number', 'size?: number; immutable?: boolean'],
  ['an option that takes more', 'size?: number', "size?: number | 'auto'"],
  ['a callback that is told more', 'to: Details', 'to: Details & { added: string[] }'],
  ['a subtype as a result', '): Store<T>', '): Store<T> & { size: number }'],
  ['a new name for an internal type', 'Base', 'Named'],
  ['an overload', 'export function count', 'export function count(a: 1): 1; export function count'],
]

const REFUSED = [
  ['count is no longer exported', 'function count', 'function total'],
  ['Options has lost "size"', 'size?: number;', ''],
  ['Options has lost "name"', 'name?: string', 'title?: string'],
  ['Options now requires "size"', 'size?:', 'size:'],
  ['Options has another type for "size"', 'size?: number', 'size?: string'],
  ['Details has gained "added", which is required', '{ key: string }', '{ key: string; added: 1 }'],
  ['Mode no longer allows all that it did', " | 'many'", ''],
  ['count no longer takes "wide"', '; wide?: boolean', ''],
  ['count does not pass', '): number', '): number | null'],
  ['create does not pass', 'size?: number', 'size?: 1 | 2'],
  ['create does not pass', 'key: string | number', 'key: string'],
  ['create does not pass', "'many'", "'many' | 'none'"],
  ['create does not pass', 'items: T[]', 'items?: T[]'],
  ['could not be read', 'mode: Mode', 'mode: Unknown'],
]

const report = (code) => `\`\`\`ts\n${code}\n\`\`\``
const changes = [...ALLOWED, ...REFUSED]
const fileOf = (change) => `case-${changes.indexOf(change)}.api.md`
const { problems } = compareReports(
  changes.map((change) => ({
    file: fileOf(change),
    released: report(RELEASED),
    current: report(RELEASED.replaceAll(change[1], change[2])),
  })),
)
const problemsOf = (change) => problems.filter((line) => line.includes(fileOf(change))).join('\n')

it.for(ALLOWED)('allows %s', (change) => {
  expect(RELEASED).toContain(change[1])
  expect(problemsOf(change)).toBe('')
})

it.for(REFUSED)('says "%s" when `%s` becomes `%s`', (change) => {
  expect(problemsOf(change)).toContain(change[0])
})
