import { spawnSync } from 'node:child_process'
import { root } from './workspace.js'

/** Runs a command with its output shown, and tells whether it succeeded. */
export function succeeds(command, args, { cwd = root, env } = {}) {
  const { status, error } = spawnSync(command, args, {
    cwd,
    stdio: ['ignore', 'inherit', 'inherit'],
    env: { ...process.env, ...env },
    // On Windows npm and pnpm are batch files, which only a shell can start.
    shell: process.platform === 'win32',
  })
  if (error) console.error(error.message)
  return status === 0
}

/** Runs a command with its output shown, and throws if it fails. */
export function run(command, args, options) {
  if (!succeeds(command, args, options)) throw new Error(`Failed: ${command} ${args.join(' ')}`)
}
