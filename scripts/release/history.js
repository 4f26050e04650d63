// Reads an earlier commit without touching the working tree or the index.
import { execFileSync, spawnSync } from 'node:child_process'
import { root } from '../workspace.js'

const git = (...args) => execFileSync('git', args, { cwd: root, encoding: 'utf8' })
const tryGit = (...args) => spawnSync('git', args, { cwd: root, encoding: 'utf8' })

/** Why the commit cannot be read, and what to do about it; null if it can. */
export function whyMissing(commit) {
  const { status, error } = tryGit('cat-file', '-e', `${commit}^{commit}`)
  if (status === 0) return null
  if (error) return `This check reads the release with git, which did not start: ${error.message}`
  return tryGit('rev-parse', '--is-shallow-repository').stdout.trim() === 'true'
    ? 'This clone is shallow, and does not reach the release. Run: git fetch --unshallow'
    : "The release is not in this folder's git history. Run the check in a full clone."
}

export function listFiles(commit) {
  return git('ls-tree', '-r', '-z', '--name-only', commit).split('\0').filter(Boolean)
}

export function readFiles(commit, files) {
  return files.map((file) => ({ file, code: git('show', `${commit}:${file}`) }))
}
