import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { run } from './run.js'
import { PACKAGES } from './workspace.js'

/** Packs the packages, as they were last built, into `folder`. Gives each tarball by name. */
export function pack(folder) {
  const options = ['--pack-destination', folder, '--config.ignore-scripts=true']
  run('node', ['scripts/with-pnpm.js', '--filter', './packages/*', 'pack', ...options])
  const files = readdirSync(folder)
  const tarballOf = (name) => files.find((file) => file.startsWith(`espalier-${name}-`))
  return Object.fromEntries(PACKAGES.map((name) => [name, join(folder, tarballOf(name))]))
}
