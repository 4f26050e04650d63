// Installs Espalier with plain npm, in each way that docs/install.md gives, into the small apps of
// `scripts/apps`, outside the checkout. Each must type-check, emit declarations, build and render.
// The tarballs are of the last build, and the git URL is of the last commit. Arguments choose apps
// by name.
import assert from 'node:assert/strict'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { pack } from './pack.js'
import { run } from './run.js'
import { tryApp } from './try-app.js'
import { root } from './workspace.js'

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'))
const pinned = readJson(root, 'package.json').devDependencies
const pick = (...names) => Object.fromEntries(names.map((name) => [name, pinned[name]]))

const REACT = ['react', 'react-dom', '@types/react', '@types/react-dom']
const FRAMEWORKS = {
  'react-18': Object.fromEntries(REACT.map((name) => [name, '18'])),
  'react-19': pick(...REACT),
  vue: pick('vue', 'vue-tsc', '@vitejs/plugin-vue'),
}

function install(folder, template, { dependencies, overrides }) {
  cpSync(join(root, 'scripts/apps', template), folder, { recursive: true })
  for (const file of ['tsconfig.json', 'load.js']) {
    cpSync(join(root, 'scripts/apps', file), join(folder, file))
  }
  const devDependencies = pick('typescript', 'vite')
  const manifest = { private: true, type: 'module', dependencies, devDependencies, overrides }
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest))
  const options = ['--include=dev', '--no-audit', '--no-fund', '--prefer-offline']
  run('npm', ['install', ...options], { cwd: folder })
}

function build(folder, checker, ...checkerOptions) {
  run('npm', ['exec', '--no', '--', checker, ...checkerOptions], { cwd: folder })
  run('npm', ['exec', '--no', '--', 'vite', 'build', '--logLevel', 'error'], { cwd: folder })
}

/** A library that exports what it gets from ours must be able to name the types in its own. */
function emitDeclarations(folder, names, prefix = '@espalier') {
  const files = names.map((name) => `${name}.ts`)
  const project = join(folder, 'declarations')
  mkdirSync(project)
  for (const file of files) {
    const source = readFileSync(join(root, 'scripts/apps/declarations', file), 'utf8')
    const renamed = source.replaceAll('@espalier/', `${prefix}/`)
    writeFileSync(join(project, file), renamed.replace("'espalier/core'", "'espalier'"))
  }
  const compilerOptions = { noEmit: false, declaration: true, emitDeclarationOnly: true }
  const config = { extends: '../tsconfig.json', compilerOptions, files }
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(config))
  run('npm', ['exec', '--no', '--', 'tsc', '--project', project], { cwd: folder })
}

/** `prefix` is what the entries' names start with: `@espalier` or `espalier`. */
async function tryAdapter(folder, framework, prefix, packages) {
  const [adapter] = framework.split('-')
  install(folder, adapter, { dependencies: { ...FRAMEWORKS[framework], ...packages } })
  const source = join(folder, adapter === 'vue' ? 'App.vue' : 'main.tsx')
  writeFileSync(source, readFileSync(source, 'utf8').replaceAll('@espalier/', `${prefix}/`))
  run('node', ['load.js', prefix, adapter], { cwd: folder })
  build(folder, adapter === 'vue' ? 'vue-tsc' : 'tsc')
  emitDeclarations(folder, ['core', 'data', adapter], prefix)
  await tryApp(folder, '[data-espalier-part="checkbox"]')
}

function fromTarballs(folder, framework) {
  const names = ['core', 'data', framework.split('-')[0]]
  const packages = names.map((name) => [`@espalier/${name}`, `file:${tarballs[name]}`])
  return tryAdapter(folder, framework, '@espalier', Object.fromEntries(packages))
}

function fromGit(folder, framework) {
  return tryAdapter(folder, framework, 'espalier', { espalier: `git+${pathToFileURL(root)}` })
}

async function underNaiveUi(folder) {
  const version = readJson(root, 'packages/treemate/package.json').devDependencies['naive-ui']
  install(folder, 'naive-ui', {
    dependencies: { ...FRAMEWORKS.vue, 'naive-ui': version, treemate: `file:${tarballs.treemate}` },
    overrides: { treemate: '$treemate' },
  })
  const installed = Object.entries(readJson(folder, 'package-lock.json').packages)
  const copies = installed.filter(([path]) => path.endsWith('node_modules/treemate'))
  assert.deepEqual(
    copies.map(([, { name }]) => name),
    ['@espalier/treemate'],
  )
  // naive-ui's own declarations import packages that it does not install.
  build(folder, 'vue-tsc', '--skipLibCheck')
  emitDeclarations(folder, ['treemate'])
  await tryApp(folder, '[role="checkbox"]')
}

const APPS = {
  'tarballs-react-18': (folder) => fromTarballs(folder, 'react-18'),
  'tarballs-react-19': (folder) => fromTarballs(folder, 'react-19'),
  'tarballs-vue': (folder) => fromTarballs(folder, 'vue'),
  'git-react-19': (folder) => fromGit(folder, 'react-19'),
  'git-vue': (folder) => fromGit(folder, 'vue'),
  'naive-ui': underNaiveUi,
}

const scratch = mkdtempSync(join(tmpdir(), 'espalier-install-'))
process.on('exit', () => rmSync(scratch, { recursive: true }))
const tarballs = pack(scratch)

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(APPS)) {
  try {
    await APPS[name](join(scratch, name))
    console.log(`${name}: installs, type-checks, builds and renders.`)
  } catch (error) {
    console.error(`${name}: FAILED`, error)
    process.exitCode = 1
  }
}
