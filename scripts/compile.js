import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { root } from './workspace.js'

/** Every name that a package is installed under leads to its source. */
function sourcePaths() {
  const { paths } = JSON.parse(readFileSync(join(root, 'tsconfig.base.json'))).compilerOptions
  const names = Object.entries({ ...paths, treemate: paths['@espalier/treemate'] })
  return Object.fromEntries(names.map(([name, [entry]]) => [name, [join(root, entry)]]))
}

/** Type-checks `{ file, code }` modules against the packages' source. */
export function compile(modules, paths = {}) {
  // Under examples, so that the modules can import what the examples do.
  mkdirSync(join(root, 'examples/.tools'), { recursive: true })
  const folder = mkdtempSync(join(root, 'examples/.tools/compile-'))
  try {
    for (const { file, code } of modules) {
      mkdirSync(dirname(join(folder, file)), { recursive: true })
      writeFileSync(join(folder, file), code)
    }
    const config = {
      extends: join(root, 'tsconfig.base.json'),
      compilerOptions: {
        moduleDetection: 'force',
        types: ['node', 'vite/client'],
        paths: { ...sourcePaths(), ...paths },
      },
      files: modules.map(({ file }) => file),
    }
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))
    const checker = createRequire(import.meta.url).resolve('vue-tsc/bin/vue-tsc.js')
    const { status, stdout, stderr } = spawnSync(process.execPath, [checker, '--pretty', 'false'], {
      cwd: folder,
      encoding: 'utf8',
    })
    const errors = (stdout + stderr).replace(/\.md\/[^(\s]+\((\d+),(\d+)\)/g, '.md:$1:$2')
    return { hasPassed: status === 0, errors }
  } finally {
    rmSync(folder, { recursive: true })
  }
}
