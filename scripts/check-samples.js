// Type-checks each ts, tsx and vue block of the manual.
import { join } from 'node:path'
import { compile } from './compile.js'
import { listPages } from './pages.js'
import { samplesOf } from './samples.js'
import { root } from './workspace.js'

const samples = listPages().flatMap((page) => samplesOf(page))
const query = join(root, 'packages/react/node_modules/@tanstack/react-query')
const { hasPassed, errors } = compile(samples, { '@tanstack/react-query': [query] })
console.log(`${errors}Checked ${samples.length} samples.`)
process.exitCode = hasPassed ? 0 : 1
