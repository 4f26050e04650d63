import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import type { TestProjectInlineConfiguration } from 'vitest/config'

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

const { paths } = JSON.parse(readFileSync(fromRoot('tsconfig.base.json'), 'utf8')).compilerOptions

/** Tests run on the source, with no build: each package name leads to its entry. */
const sources = Object.entries<[string]>(paths).map(([name, [entry]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fromRoot(entry),
}))

function project(name: string, folder: string, environment = 'node') {
  return {
    resolve: { alias: sources },
    test: { name, environment, include: [`${folder}/**/*.test.{ts,tsx}`], testTimeout: 60_000 },
  }
}

/** naive-ui gets the drop-in when it asks for treemate; the tests themselves get the real one. */
function treemateProject(): TestProjectInlineConfiguration {
  const base = project('treemate', 'packages/treemate')
  const resolveId = (source: string, importer = '') =>
    source === 'treemate' && importer.includes('/node_modules/naive-ui/')
      ? fromRoot(paths['@espalier/treemate'][0])
      : null
  return {
    ...base,
    plugins: [{ name: 'drop-in-under-naive-ui', enforce: 'pre', resolveId }],
    test: { ...base.test, server: { deps: { inline: ['naive-ui'] } } },
  }
}

/** The React tests again, with each of React's modules taken from `scripts/react-18`. */
function react18Project(): TestProjectInlineConfiguration {
  const base = project('react-18', 'packages/react', 'happy-dom')
  const { resolve } = createRequire(fromRoot('scripts/react-18/package.json'))
  const modules = ['react', 'react/jsx-runtime', 'react/jsx-dev-runtime', '@testing-library/react']
    .concat('react-dom', 'react-dom/client', 'react-dom/server')
    .map((name) => ({ find: new RegExp(`^${name}$`), replacement: resolve(name) }))
  return {
    resolve: { alias: [...sources, ...modules] },
    test: { ...base.test, setupFiles: ['scripts/react-18/expect-version.js'] },
  }
}

export const projects: TestProjectInlineConfiguration[] = [
  project('core', 'packages/core'),
  project('react', 'packages/react', 'happy-dom'),
  react18Project(),
  { ...project('vue', 'packages/vue', 'happy-dom'), plugins: [vue()] },
  project('data', 'packages/data'),
  treemateProject(),
  project('examples', 'examples'),
  {
    test: {
      name: 'types',
      include: [],
      typecheck: {
        enabled: true,
        include: ['packages/*/src/**/*.test-d.{ts,tsx}'],
        tsconfig: 'tsconfig.types.json',
      },
    },
  },
]
