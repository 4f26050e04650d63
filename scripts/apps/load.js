// Loads every installed entry in Node, as ESM and as CommonJS. `prefix` is how they are named.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'

const [prefix, framework] = process.argv.slice(2)
const coreName = prefix === 'espalier' ? prefix : `${prefix}/core`

for (const load of [(name) => import(name), createRequire(import.meta.url)]) {
  const names = ['data', 'data/fs', framework].map((name) => `${prefix}/${name}`)
  const [core, data, fs, adapter] = await Promise.all(
    [coreName, ...names].map((name) => load(name)),
  )
  assert.equal(core.createTree(data.fromPaths(['a/b']), { getKey: (item) => item.name }).size, 2)
  assert.equal(typeof adapter.useTree, 'function')
  // With two copies of the core, these would be two classes.
  assert.equal(data.TreeError, core.TreeError)
  await assert.rejects(async () => fs.readDirectory(42), core.TreeError)
}
