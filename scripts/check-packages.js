// Checks what would be published: publint and are-the-types-wrong on each tarball, then what they
// cannot see. Reads the built packages.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pack } from './pack.js'
import { run, succeeds } from './run.js'
import { root } from './workspace.js'

const tool = (name) => join(root, 'scripts/node_modules/.bin', name)

/** are-the-types-wrong asks whether Node can load each entry, which is not what a stylesheet is for. */
const NOT_MODULES = ['--exclude-entrypoints', 'style.css']

function expectInBuild(files, pattern, what) {
  for (const file of files.flatMap((name) => [`${name}.js`, `${name}.cjs`])) {
    if (pattern.test(readFileSync(join(root, file), 'utf8'))) continue
    console.error(`${file} has lost ${what}.`)
    process.exitCode = 1
  }
}

const folder = mkdtempSync(join(tmpdir(), 'espalier-packages-'))
try {
  const tarballs = Object.values(pack(folder))
  // This builds the root package too, through its `prepare`.
  run('npm', ['pack', '--loglevel=error', '--pack-destination', folder])
  const { name, version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  for (const tarball of [...tarballs, join(folder, `${name}-${version}.tgz`)]) {
    const passes = [
      succeeds(tool('publint'), ['run', tarball, '--strict', '--level', 'warning']),
      succeeds(tool('attw'), [
        tarball,
        '--format',
        'table-flipped',
        '--no-definitely-typed',
        ...NOT_MODULES,
      ]),
    ]
    if (passes.includes(false)) process.exitCode = 1
  }
} finally {
  rmSync(folder, { recursive: true })
}

expectInBuild(['packages/react/dist/index', 'dist/react'], /^["']use client["']/, "'use client'")
expectInBuild(['packages/core/dist/index'], /process\.env\.NODE_ENV/, 'process.env.NODE_ENV')
