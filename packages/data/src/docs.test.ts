import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import * as fs from './fs/index'
import * as toolkit from './index'

it('the reference names every export', () => {
  const reference = readFileSync(new URL('../../../docs/data.md', import.meta.url), 'utf8')
  const isNamed = (name) => new RegExp(`\`${name}[\`(]`).test(reference)
  expect(Object.keys({ ...toolkit, ...fs }).filter((name) => !isNamed(name))).toEqual([])
})
