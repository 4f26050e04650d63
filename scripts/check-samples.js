// Type-checks each ts, tsx and vue block of the manual as a module of its own. A file name after
// the language, as in "vue Row.vue", lets the other blocks of that page import the block.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { listPages, readPage } from './pages.js'
import { root } from './workspace.js'

/** Each block keeps its line numbers, so that an error points into the page. */
function samplesOf(page) {
  const { text, tokens } = readPage(page)
  let offset = 0
  return tokens.flatMap(({ type, lang = '', text: code }) => {
    const [language, name = ''] = lang.split(/\s+/)
    if (type !== 'code' || !['ts', 'tsx', 'vue'].includes(language)) return []
    offset = text.indexOf(`\`\`\`${lang}\n`, offset) + 1
    const line = text.slice(0, offset).split('\n').length
    const file = name.endsWith(`.${language}`) ? name : `line-${line}.${language}`
    return { file: `${page}/${file}`, code: '\n'.repeat(line) + code }
  })
}

/** Every name that a package is installed under leads to its source. */
function sourcePaths() {
  const { paths } = JSON.parse(readFileSync(join(root, 'tsconfig.base.json'))).compilerOptions
  const entries = Object.entries(paths).flatMap(([name, [entry]]) => {
    const other = name.replace('@espalier/treemate', 'treemate').replace(/^@|\/core$/g, '')
    return [name, other].map((alias) => [alias, [join(root, entry)]])
  })
  return Object.fromEntries(entries)
}

// Under examples, so that the samples can import what the examples do.
mkdirSync(join(root, 'examples/.tools'), { recursive: true })
const folder = mkdtempSync(join(root, 'examples/.tools/samples-'))
try {
  const samples = listPages().flatMap(samplesOf)
  for (const { file, code } of samples) {
    mkdirSync(dirname(join(folder, file)), { recursive: true })
    writeFileSync(join(folder, file), code)
  }
  const config = {
    extends: join(root, 'tsconfig.base.json'),
    compilerOptions: {
      moduleDetection: 'force',
      types: ['node', 'vite/client'],
      paths: sourcePaths(),
    },
    files: samples.map(({ file }) => file),
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))
  const checker = createRequire(import.meta.url).resolve('vue-tsc/bin/vue-tsc.js')
  const { status, stdout, stderr } = spawnSync(process.execPath, [checker, '--pretty', 'false'], {
    cwd: folder,
    encoding: 'utf8',
  })
  const errors = (stdout + stderr).replace(/\.md\/[^(\s]+\((\d+),(\d+)\)/g, '.md:$1:$2')
  console.log(`${errors}Checked ${samples.length} samples.`)
  process.exitCode = status ?? 1
} finally {
  rmSync(folder, { recursive: true })
}
