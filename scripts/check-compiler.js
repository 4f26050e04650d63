// Puts the React examples through the React Compiler, which passes silently over what it cannot
// compile. Here that is a failure.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { transformFileSync } from '@babel/core'
import compiler from 'babel-plugin-react-compiler'
import { root } from './workspace.js'

const FOLDER = 'examples/react'

/** The compiler refuses TanStack Virtual by name, whatever the component does with it. */
const isExcused = ({ detail }) =>
  detail?.category === 'IncompatibleLibrary' && JSON.stringify(detail).includes('TanStack Virtual')

function compile(file) {
  const events = []
  transformFileSync(join(root, file), {
    configFile: false,
    babelrc: false,
    parserOpts: { plugins: ['jsx', 'typescript'] },
    plugins: [[compiler, { logger: { logEvent: (_, event) => events.push(event) } }]],
  })
  return events
}

const files = readdirSync(join(root, FOLDER), { recursive: true })
  .filter((name) => /\.tsx?$/.test(name) && !/\.(test|d)\./.test(name))
  .map((name) => join(FOLDER, name))

let compiled = 0
for (const file of files) {
  for (const event of compile(file)) {
    if (event.kind === 'CompileSuccess') compiled++
    if (!/Error|Skip/.test(event.kind)) continue
    const reason = event.detail?.reason ?? event.reason ?? event.data
    const verdict = isExcused(event) ? 'left as it is' : 'NOT COMPILED'
    console.log(`${file}:${event.fnLoc?.start.line}: ${verdict}: ${reason}`)
    if (!isExcused(event)) process.exitCode = 1
  }
}
console.log(`Compiled ${compiled} components and hooks in ${files.length} files.`)
if (compiled === 0) process.exitCode = 1
