import type { CheckStrategy } from 'espalier'

export const strategies: { name: CheckStrategy; meaning: string }[] = [
  { name: 'all', meaning: 'every checked node' },
  { name: 'parent', meaning: 'only the topmost' },
  { name: 'child', meaning: 'only the leaves' },
  { name: 'with-ancestors', meaning: 'checked and mixed nodes' },
]
