// Runs a pnpm command on a machine that has only Node and npm: fetches the pinned pnpm into
// `.tools`, installs the workspace, then passes its arguments on.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const prefix = `.tools/${packageManager.replace('@', '-')}`
const bin = join(root, prefix, 'node_modules', '.bin')

function run(command, args) {
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, PATH: bin + delimiter + process.env.PATH },
    // On Windows npm and pnpm are batch files, which only a shell can start.
    shell: process.platform === 'win32',
  })
  if (error) throw error
  if (status !== 0) process.exit(status ?? 1)
}

if (!existsSync(join(bin, 'pnpm'))) {
  const quiet = ['--no-save', '--no-package-lock', '--no-audit', '--no-fund']
  run('npm', ['install', '--prefix', prefix, ...quiet, packageManager])
}
run('pnpm', ['install', '--frozen-lockfile', '--ignore-scripts', '--reporter=append-only'])
if (process.argv.length > 2) run('pnpm', process.argv.slice(2))
