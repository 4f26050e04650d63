// Proves that programs written against a release still compile: its own programs are checked
// against today's source, and its API reports against today's.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { compareReports } from './release/compare-reports.js'
import { listFiles, readFiles, whyMissing } from './release/history.js'
import { compilePrograms } from './release/programs.js'
import { root } from './workspace.js'

const RELEASES = ['510bf94']

function checkRelease(commit) {
  const missing = whyMissing(commit)
  if (missing) return { problems: [missing] }
  const names = listFiles(commit).filter((file) => file.endsWith('.api.md'))
  const reports = readFiles(commit, names).map(({ file, code }) => ({
    file,
    released: code,
    current: readFileSync(join(root, file), 'utf8'),
  }))
  const api = compareReports(reports)
  const programs = compilePrograms(commit)
  return {
    problems: [...api.problems, ...programs.problems],
    summary: `${api.count} exports are kept, and ${programs.count} files and samples compile.`,
  }
}

for (const commit of RELEASES) {
  const { problems, summary } = checkRelease(commit)
  if (problems.length > 0) process.exitCode = 1
  console.log(`Release ${commit}: ${problems.length > 0 ? `\n${problems.join('\n')}` : summary}`)
}
