// A URL in the lockfile would tie every install to the registry of whoever wrote it.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './workspace.js'

const lines = readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8').split('\n')
lines.forEach((line, index) => {
  if (!line.includes('://')) return
  console.error(`pnpm-lock.yaml:${index + 1} holds a URL: ${line.trim()}`)
  process.exitCode = 1
})
