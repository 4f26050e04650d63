// What each peer's virtualised tree with check boxes adds to an app, measured as ours is.
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import locales from '@react-aria/optimize-locales-plugin'
import { build } from 'vite'
import { formatBytes, table } from './format.js'

const VIRTUAL = { '@tanstack/react-virtual': 'useVirtualizer' }

const PEERS = {
  'headless-tree': {
    title: 'headless-tree 1.7.0 with TanStack Virtual',
    framework: 'React',
    imports: {
      '@headless-tree/core':
        'buildProxiedInstance, checkboxesFeature, hotkeysCoreFeature, selectionFeature, syncDataLoaderFeature',
      '@headless-tree/react': 'useTree',
      ...VIRTUAL,
    },
  },
  zag: {
    title: 'Zag 1.47.0 with TanStack Virtual',
    framework: 'React',
    imports: {
      '@zag-js/tree-view': 'collection, connect, machine',
      '@zag-js/react': 'normalizeProps, useMachine',
      ...VIRTUAL,
    },
  },
  'react-aria': {
    title: 'React Aria 1.23.0, with English as its only locale',
    framework: 'React',
    imports: {
      'react-aria-components':
        'Button, Checkbox, Collection, ListLayout, Tree, TreeItem, TreeItemContent, Virtualizer',
    },
  },
  reka: {
    title: 'Reka UI 2.12.0',
    framework: 'Vue',
    imports: { 'reka-ui': 'TreeItem, TreeRoot, TreeVirtualizer' },
  },
}

async function measure(imports) {
  const lines = Object.entries(imports).map(([from, names]) => `import { ${names} } from '${from}'`)
  const source = [...lines, `globalThis.used = [${Object.values(imports)}]`].join('\n')
  const input = fileURLToPath(new URL('app.js', import.meta.url))
  const app = {
    name: 'app',
    enforce: 'pre',
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? source : null),
  }
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [app, { ...locales.vite({ locales: ['en-US'] }), enforce: 'pre' }],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input, external: /^(react|react-dom|vue)($|\/)/ },
    },
  })
  return gzipSync(output[0].code, { level: 9 }).length
}

/** Gives each peer with its `size`, by name. */
export async function measurePeerSizes() {
  process.env.NODE_ENV = 'production'
  const sizes = {}
  for (const [name, peer] of Object.entries(PEERS)) {
    sizes[name] = { ...peer, size: await measure(peer.imports) }
  }
  return sizes
}

export function peerSizeTable(sizes, peerSizes) {
  const ours = ['React', 'Vue'].map((framework) => ({
    title: "**Espalier's `useTree`**",
    framework,
    size: sizes.find(({ from, name }) => from === framework.toLowerCase() && name === 'useTree')
      .size,
  }))
  const rows = [...ours, ...Object.values(peerSizes)]
    .sort((a, b) => a.size - b.size)
    .map(({ title, framework, size }) => [title, framework, formatBytes(size)])
  return table(['Smallest first', 'For', 'Size'], rows)
}
