import { expect, it } from 'vitest'
import { attach } from '../index'
import { freeze, parse, show, treeError } from '../testing/outline'

const data = parse('1(2 __proto__) 4')
const options = { referenceField: 'on', into: 'notes' } as const

it('groups records under their items, across id types, and shares the other branches', () => {
  const notes = freeze([{ on: 2 }, { on: '__proto__' }, { on: ' 2' }, { on: null, text: 'x' }])
  const result = attach(data, notes, options)
  expect(result[0].children.map((item) => item.notes)).toEqual([[notes[0], notes[2]], [notes[1]]])
  expect(result[0]).not.toHaveProperty('notes')
  expect(result[1]).toBe(data[1])
})

it('gives a record to each item that it refers to, after those already there', () => {
  const result = attach(attach(data, [{ on: 4 }], options), [{ on: [1, 4] }], options)
  expect(result.map((item) => item.notes.length)).toEqual([1, 2])
})

it('can add records as children', () => {
  const products = [
    { id: 'p', on: 1 },
    { id: 'q', on: 4 },
  ]
  expect(show(attach(data, products, { ...options, into: 'children' }))).toBe(
    '1(2 __proto__ p) 4(q)',
  )
})

it('drops records without an item, or names them', () => {
  expect(attach(data, [{ on: 9 }], options)).toEqual(data)
  expect(() => attach(data, [{ on: 9 }, { on: 1 }], { ...options, orphans: 'throw' })).toThrow(
    treeError('missing-parent', 'with on "9".'),
  )
})

it('refuses field names that cannot be meant', () => {
  expect(() => attach(data, [{ of: 1 }], options)).toThrow(treeError('invalid-data', 'have "of"'))
  expect(() => attach(data, [{ on: 1 }], { ...options, into: 'id' })).toThrow('already has "id"')
  expect(() => attach(data, [], {})).toThrow(treeError('invalid-option'))
  expect(() => attach({ code: 1 }, [{ on: 1 }], options)).toThrow(treeError('missing-key'))
})
