import { expect, it } from 'vitest'
import {
  ancestors,
  commonAncestor,
  contains,
  descendants,
  distance,
  locate,
  next,
  previous,
  route,
  siblings,
  walk,
} from '../index'
import { ids, parse, treeError } from '../testing/outline'

const data = parse('a(b(c d e) f(g)) h')
// Each place comes from a call of its own.
const place = (id) => locate(data, id)

it('goes up, down and sideways', () => {
  expect(ids(ancestors(place('d')))).toBe('b a')
  expect(ids(descendants(place('a')))).toBe('b c d e f g')
  expect(ids(descendants(place('a'), { order: 'breadth', skipBelow: 'f' }))).toBe('b f c d e')
  expect(descendants(place('f'))[0].indexPath).toEqual([0, 1, 0])
  expect(ids(siblings(place('d')))).toBe('c e')
  expect(ids(siblings(place('h')))).toBe('a')
  expect(ids([previous(place('d')), next(next(place('c'))), next(place('a'))])).toBe('c e h')
})

it('gives nothing past an end', () => {
  expect([previous(place('c')), next(place('e'))]).toEqual([null, null])
  expect([ancestors(place('a')), descendants(place('h')), siblings(place('g'))]).toEqual([
    [],
    [],
    [],
  ])
})

it('remembers the children field', () => {
  const menu = { id: 'a', items: [{ id: 'b' }] }
  expect(ids(descendants(locate(menu, 'a', { childrenField: 'items' })))).toBe('b')
})

it.each([
  ['c', 'g', false, 'a', 4, 'c b a f g'],
  ['a', 'd', true, 'a', 2, 'a b d'],
  ['d', 'a', false, 'a', 2, 'd b a'],
  ['d', 'd', true, 'd', 0, 'd'],
  ['d', 'h', false, undefined, Infinity, ''],
])('relates %s to %s', (from, to, isInside, common, edges, way) => {
  expect(contains(place(from), place(to))).toBe(isInside)
  expect(commonAncestor(place(from), place(to))?.item.id).toBe(common)
  expect(distance(place(from), place(to))).toBe(edges)
  expect(ids(route(place(from), place(to)))).toBe(way)
})

it('tells apart the places of an item that stands twice', () => {
  const twin = { id: 'twin' }
  const [, first, second] = walk({ id: 'a', children: [twin, twin] })
  expect(distance(first, second)).toBe(2)
})

it('knows a root that was passed once alone and once in an array', () => {
  expect(contains(locate(data[1], 'h'), place('h'))).toBe(true)
})

it('refuses an item or null in place of a place', () => {
  expect(() => ancestors(data[0])).toThrow(treeError('invalid-option', 'Expected a place'))
  expect(() => next(place('nowhere'))).toThrow(treeError('invalid-option', 'not null'))
})
