// Runs the code in the docs. A line `expression // → value` is an assertion.
import { readFileSync } from 'node:fs'
import Papa from 'papaparse'
import ts from 'typescript'
import { describe, expect, it } from 'vitest'
import * as fs from './fs/index'
import * as toolkit from './index'

const RESULT = /^(.+) \/\/ → (.+)$/gm

const page = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8')

/** The TypeScript blocks of a page, each with the heading above it. */
function blocks(path) {
  return page(path)
    .split(/^#+ /m)
    .flatMap((section) =>
      Array.from(section.matchAll(/^```ts\n(.*?)^```$/gms), ([, code]) => [
        section.split('\n')[0],
        code,
      ]),
    )
}

function run(code) {
  expect.hasAssertions()
  const { outputText } = ts.transpileModule(code.replace(RESULT, 'expect($1).toEqual($2)'), {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  })
  const require = (name) => ({ 'espalier/data': toolkit, papaparse: Papa })[name.replace('@', '')]
  new Function('require', 'exports', 'expect', outputText)(require, {}, expect)
}

describe('the recipe', () => {
  it.each(blocks('docs/data-recipes.md'))('%s', (_, code) => run(code))
})

describe.each(['docs/data.md', 'packages/data/README.md'])('in %s, the example', (path) => {
  const withResults = blocks(path).filter(([, code]) => code.includes('// →'))
  it.each(withResults)('%s', (_, code) => run(code))
})

it('the reference names every export', () => {
  const reference = page('docs/data.md')
  const isNamed = (name) => new RegExp(`\`${name}[\`(]`).test(reference)
  expect(Object.keys({ ...toolkit, ...fs }).filter((name) => !isNamed(name))).toEqual([])
})
