// One case for each function, run on data that would overflow the stack, take hours if the work
// were quadratic, or never end.
import { describe, expect, it } from 'vitest'
import * as toolkit from './index'
import { treeError } from './testing/outline'

const { count, locate } = toolkit
const LEVELS = 100_000
const SIBLINGS = 1_000_000
const none = () => false
const item = (id, children?) =>
  Object.freeze({ id, name: 'n', ...(children && { children: Object.freeze(children) }) })

/** A leaf hangs at each level, so that lifting children level by level would be quadratic. */
function deep() {
  let root = item('last')
  for (let id = LEVELS - 2; id >= 0; id--) root = item(id, [item(`leaf ${id}`), root])
  return { data: [root], size: 2 * LEVELS - 1, depth: LEVELS - 1 }
}

function wide() {
  const children = Array.from({ length: SIBLINGS - 1 }, (_, id) => item(`leaf ${id}`))
  return { data: [item(0, [...children, item('last')])], size: SIBLINGS + 1, depth: 1 }
}

const isBranch = (each) => each.children !== undefined
const fresh = { id: 'new' }

/** Each reads all the data, and gives a number that must be the size of the data. */
const cases = {
  walk: (data) => count(data, { order: 'breadth' }),
  flatten: (data) => toolkit.flatten(data, { order: 'post' }).length,
  levels: (data) => toolkit.levels(data).flat().length,
  leaves: (data) => toolkit.leaves(data).length + toolkit.findAll(data, isBranch).length,
  collect: (data) => toolkit.collect(data, 'id').length,
  select: (data) => toolkit.select(data, [{}, {}]).length + 1,
  visit(data) {
    let calls = 0
    toolkit.visit(data, [[{}, () => calls++]])
    return calls
  },
  listPaths: (data) => toolkit.listPaths(data).length,
  rows: (data) => count(toolkit.fromParentIds(toolkit.toParentIds(data).reverse())),
  attach: (data) =>
    count(toolkit.attach(data, [{ on: 'last' }], { referenceField: 'on', into: 'children' })) - 1,
  map: (data) => count(toolkit.map(data, ({ id }) => ({ id }))),
  flatMap: (data) => count(toolkit.flatMap(data, (each) => [each])),
  filter: (data) => count(toolkit.filter(data, (each) => !isBranch(each))),
  fold: (data) => toolkit.fold(data, (_, sizes) => sizes.reduce((a, b) => a + b, 1))[0],
  sort: (data) => count(toolkit.sort(data, (a, b) => isBranch(b) - isBranch(a))),
  dedupe: (data) => count(toolkit.dedupe([...data, ...data])),
  clone: (data) => count(toolkit.clone(data)),
  compress: (data) =>
    toolkit.compress(data, (each) => !isBranch(each)).length + count(data, { match: isBranch }),
  condense: (data) => count(toolkit.condense(data, { match: none })),
  insert: (data) => count(toolkit.insert(data, fresh, { after: 'last' })) - 1,
  remove: (data) =>
    toolkit.remove(data, isBranch, { children: 'lift' }).length + count(data, { match: isBranch }),
  update: (data) => count(toolkit.update(data, 'last', { seen: true }, { scope: 'up' })),
  upsert: (data) => count(toolkit.upsert(data, { id: 'last', seen: true })),
  move: (data) => count(toolkit.move(data, 'leaf 0', { into: 'last' })),
  copy: (data) => count(toolkit.copy(data, 'last', { before: 'last' })) - 1,
  wrap: (data) => count(toolkit.wrap(data, 'last', fresh)) - 1,
}

describe.each([
  ['100,000 levels', deep],
  ['1,000,000 siblings', wide],
])('on %s', (_, make) => {
  const { data, size, depth } = make()

  it.each(Object.keys(cases))('%s works', (name) => expect(cases[name](data)).toBe(size))

  it('places and relations work', () => {
    const [root, last] = [locate(data, 0), locate(data, 'last')]
    expect(toolkit.at(data, last.indexPath)).toBe(last.item)
    expect(toolkit.ancestors(last).length).toBe(depth)
    expect(toolkit.descendants(root).length).toBe(size - 1)
    expect(toolkit.siblings(last).length).toBe(last.index)
    expect(toolkit.distance(locate(data, 'leaf 0'), last)).toBe(depth + 1)
    expect(toolkit.route(last, root).length).toBe(depth + 1)
  })

  it('validate reports on every item', () => {
    expect(toolkit.validate(data, { keyField: 'name' }).length).toBe(size - 1)
  })
})

it('paths work on 100,000 levels and on 1,000,000 siblings', () => {
  const path = 'n/'.repeat(LEVELS) + 'file'
  const chain = toolkit.fromPaths([path])
  expect(locate(chain, toolkit.atPath(path)).depth).toBe(LEVELS)
  expect(toolkit.leafPaths(chain)[0].length).toBe(LEVELS + 1)
  expect(toolkit.condense(chain)[0].name).toBe(path)
  expect(count(toolkit.setPath(chain, `${path}2`, {}))).toBe(LEVELS + 2)
  expect(count(toolkit.setPath([], path, {}))).toBe(LEVELS + 1)

  const folder = toolkit.fromPaths(Array.from({ length: SIBLINGS }, (_, index) => `a/${index}`))
  expect(toolkit.setPath(folder, 'a/new', {})[0].children.length).toBe(SIBLINGS + 1)
})

it('defineTree works on 100,000 levels', () => {
  let definition = {}
  for (let level = 0; level < LEVELS; level++) definition = { children: { n: definition } }
  let node = toolkit.defineTree(definition)
  while (node.n) node = node.n
  expect(node.$.path().length).toBe(2 * LEVELS - 1)
})

it.each(Object.keys(cases))('%s throws for data that contains itself', (name) => {
  const loop = { id: 'loop', name: 'n', children: [] }
  loop.children.push({ id: 'inner', name: 'n', children: [loop, loop] })
  expect(() => cases[name]([loop])).toThrow(treeError('cycle', 'loop › inner › loop'))
})
