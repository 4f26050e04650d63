import { fileURLToPath } from 'node:url'

/** The repository's folder. */
export const root = fileURLToPath(new URL('..', import.meta.url))

/** The folders under `packages`, each published as `@espalier/<folder>`. */
export const PACKAGES = ['core', 'react', 'vue', 'data', 'treemate']
