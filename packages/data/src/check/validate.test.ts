import { expect, it } from 'vitest'
import { validate } from '../index'
import { parse } from '../testing/outline'

const found = (data, options?) =>
  validate(data, options).map(({ code, indexPath }) => [code, indexPath])

it('finds nothing in sound data', () => {
  expect(
    validate([{ id: 1, children: null }, { id: '1' }, { key: '' }, { type: 'divider' }]),
  ).toEqual([])
})

it('lists every problem with its index path', () => {
  const loop = { id: 'loop', children: [] }
  loop.children.push(loop)
  const data = [
    { id: 'a', children: [7, { id: 'b', children: {} }, { children: [{ id: 'a' }] }] },
    loop,
    { id: {} },
  ]
  expect(found(data)).toEqual([
    ['invalid-data', [0, 0]],
    ['invalid-data', [0, 1]],
    ['missing-key', [0, 2]],
    ['duplicate-key', [0, 2, 0]],
    ['cycle', [1, 0]],
    ['invalid-data', [2]],
  ])
  expect(JSON.parse(JSON.stringify(validate(data)[3]))).toEqual({
    code: 'duplicate-key',
    message: 'Duplicate key "a" at a and at a › [2] › a.',
    indexPath: [0, 2, 0],
  })
})

it('reports where data first goes too deep, and still looks below', () => {
  expect(found(parse('a(b(c(a)))'), { maxDepth: 1 })).toEqual([
    ['too-large', [0, 0, 0]],
    ['duplicate-key', [0, 0, 0, 0]],
  ])
})

it('reports a shared branch once, however often it is repeated', () => {
  let item = { id: 0 }
  for (let id = 1; id <= 50; id++) item = { id, children: [item, item] }
  expect(validate(item)).toHaveLength(50)
})

it('uses the field names it is given', () => {
  const [problem] = validate(
    { code: 1, parts: [{ id: 2 }] },
    { keyField: 'code', childrenField: 'parts' },
  )
  expect(problem.message).toBe('The item at 1 › [0] has no "code".')
})

it('reports a divider that has children, which the core would not show', () => {
  const data = [
    { id: 'screen', type: 'divider', children: [{ id: 'oak' }] },
    { type: 'divider', children: [] },
  ]
  expect(validate(data)).toEqual([
    { code: 'invalid-data', message: expect.stringContaining('getIgnored'), indexPath: [0] },
  ])
})

it('names a BigInt key as one, and the places of blank keys by their indexes', () => {
  const messages = validate([{ id: 1n }, { id: '' }, { id: '' }]).map(({ message }) => message)
  expect(messages).toEqual([
    expect.stringContaining('the BigInt 1'),
    'Duplicate key "" at [1] and at [2].',
  ])
})
