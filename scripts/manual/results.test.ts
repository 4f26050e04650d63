// Runs each sample of the manual that states a result.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { afterAll, describe, expect, it } from 'vitest'
import { allPages } from '../pages.js'
import { samplesOf } from '../samples.js'
import { root } from '../workspace.js'
import { countResults, withAssertions } from './results.js'

type Sample = { file: string; code: string }

// Under examples, so that the samples can import what the examples do.
mkdirSync(join(root, 'examples/.tools'), { recursive: true })
const folder = mkdtempSync(join(root, 'examples/.tools/results-'))
afterAll(() => rmSync(folder, { recursive: true }))

function write(sample: Sample): string {
  const path = join(folder, sample.file)
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, withAssertions(sample))
  return path
}

const run = (sample: Sample) => import(write(sample))

const samples: Sample[] = allPages().flatMap((page) => samplesOf(page))
const withResults = samples.filter(({ code }) => countResults(code) > 0)

describe('every stated result is right', () => {
  it.each(withResults.map((sample) => [sample.file, sample] as const))('%s', async (_, sample) => {
    // A result that is never reached fails too.
    expect.assertions(countResults(sample.code))
    await run(sample)
  })
})

it('every data recipe states a result', () => {
  expect(withResults).toEqual(expect.arrayContaining(samplesOf('docs/data-recipes.md')))
})

it.each([
  ['on the same line', '1 + 1 // → 3'],
  ['on the next line', '1 +\n  1\n// → 3'],
  ['after an await', 'await Promise.resolve(2) // → 3'],
])('a wrong result fails %s', async (name, code) => {
  await expect(run({ file: `${name}.ts`, code })).rejects.toThrow('expected 2 to deeply equal 3')
})
