// Runs a pnpm command on a machine that has only Node and npm: fetches the pinned pnpm into
// `.tools`, installs the workspace, then passes its arguments on.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const prefix = `.tools/${packageManager.replace('@', '-')}`
const bin = join(root, prefix, 'node_modules', '.bin')

async function run(command, args) {
  const child = spawn(command, args, {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, PATH: bin + delimiter + process.env.PATH },
    // On Windows npm and pnpm are batch files, which only a shell can start.
    shell: process.platform === 'win32',
  })
  const passOn = () => child.kill()
  process.on('SIGTERM', passOn)
  const [status] = await once(child, 'exit')
  process.off('SIGTERM', passOn)
  if (status !== 0) process.exit(status ?? 1)
}

if (!existsSync(join(bin, 'pnpm'))) {
  const quiet = ['--no-save', '--no-package-lock', '--no-audit', '--no-fund']
  await run('npm', ['install', '--prefix', prefix, ...quiet, packageManager])
}
await run('pnpm', ['install', '--frozen-lockfile', '--ignore-scripts', '--reporter=append-only'])
if (process.argv.length > 2) await run('pnpm', process.argv.slice(2))
