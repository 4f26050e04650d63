import { expect, test } from 'vitest'
import { createTree } from '../index'

const nodeOf = (fields, options?) => createTree([{ key: 'a', ...fields }], options).roots[0]

const FALSE = [false, 0, 0n, '0', '0.0', 'false', 'FALSE', ' False\r', 'f', 'N', 'no', 'FALSCH']
const TRUE = [true, 1, -1, 1n, '1', 'true', 'TRUE', 't', 'Y', 'disabled', 'Out of stock', {}]
const EMPTY = [undefined, null, NaN, '', ' ', 'NULL', '\\N']

test.each([...FALSE, Uint8Array.of(0)])('the flag %o is false', (flag) => {
  expect(nodeOf({ disabled: flag }).disabled).toBe(false)
  expect(nodeOf({ isLeaf: flag })).toMatchObject({ isLeaf: false, loaded: false })
})

test.each([...TRUE, Uint8Array.of(1)])('the flag %o is true', (flag) => {
  expect(nodeOf({ disabled: flag, isLeaf: flag })).toMatchObject({ disabled: true, isLeaf: true })
})

test.each(EMPTY)('the flag %o is not set', (flag) => {
  expect(nodeOf({ disabled: flag, isLeaf: flag })).toMatchObject({ disabled: false, isLeaf: true })
})

test('what your own accessor gives is not read as a cell', () => {
  expect(nodeOf({ reason: 'no' }, { getDisabled: (item) => item.reason }).disabled).toBe(true)
})

test('the name stands in for a label that is not text', () => {
  expect(nodeOf({ label: { type: 'b' }, name: 'France' }).label).toBe('France')
  expect(nodeOf({ label: () => 'b', name: 'France' }).label).toBe('France')
  expect(nodeOf({ label: 0, name: 'France' }).label).toBe('0')
  expect(nodeOf({ label: { type: 'b' } }).label).toBe('a')
})

test('a BigInt key is named as one', () => {
  expect(() => nodeOf({ key: 1n })).toThrow('is the BigInt 1')
})
