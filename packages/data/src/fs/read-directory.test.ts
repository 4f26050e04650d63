import { mkdir, symlink, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeEach, describe, expect, it } from 'vitest'
import { find, listPaths } from '../index'
import { treeError } from '../testing/outline'
import { scratch } from '../testing/scratch'
import { createDirectoryLoader, readDirectory } from './index'

const BYTES = Buffer.from([0, 255, 254, 13, 10])
let root: string

beforeEach(async () => {
  root = await scratch()
  await mkdir(join(root, 'my café', 'empty'), { recursive: true })
  await writeFile(join(root, 'my café', 'menü.txt'), '\uFEFFcrème\r\n')
  await writeFile(join(root, 'Z.bin'), BYTES)
  await symlink('.', join(root, 'loop'))
})

describe('readDirectory', () => {
  it('lists entries by name, and does not follow links', async () => {
    expect(await readDirectory(pathToFileURL(root))).toStrictEqual([
      { key: 'Z.bin', name: 'Z.bin', kind: 'file' },
      { key: 'loop', name: 'loop', kind: 'link', target: '.' },
      {
        key: 'my café',
        name: 'my café',
        kind: 'directory',
        children: [
          { key: 'my café/empty', name: 'empty', kind: 'directory', children: [] },
          { key: 'my café/menü.txt', name: 'menü.txt', kind: 'file' },
        ],
      },
    ])
  })

  it('reads contents as bytes, or as text if they are text', async () => {
    expect(find(await readDirectory(root, { contents: true }), 'Z.bin').contents).toEqual(BYTES)
    await expect(readDirectory(root, { contents: 'utf8' })).rejects.toEqual(
      treeError('invalid-data', 'Z.bin is not UTF-8'),
    )
    const texts = await readDirectory(root, {
      contents: 'utf8',
      ignore: ({ name }) => name === 'Z.bin',
    })
    expect(find(texts, 'my café/menü.txt').contents).toBe('\uFEFFcrème\r\n')
  })

  it('leaves directories past the depth unloaded', async () => {
    const [, , folder] = await readDirectory(root, { depth: 1 })
    expect(folder).toStrictEqual({
      key: 'my café',
      name: 'my café',
      kind: 'directory',
      isLeaf: false,
    })
  })

  it('names what it cannot read, with the cause', async () => {
    const error = await readDirectory(join(root, 'gone')).catch((thrown) => thrown)
    expect(error).toEqual(treeError('file-system', 'gone'))
    expect(error.cause.code).toBe('ENOENT')
    await expect(readDirectory('')).rejects.toEqual(treeError('invalid-option'))
    await expect(readDirectory(root, { depth: 0 })).rejects.toEqual(treeError('invalid-option'))
  })
})

describe('createDirectoryLoader', () => {
  it('reads one level, with keys from the root', async () => {
    const children = await createDirectoryLoader(root)({ key: 'my café' })
    expect(listPaths(children, { field: 'key' })).toEqual(['my café/empty', 'my café/menü.txt'])
    expect(children[0].isLeaf).toBe(false)
  })

  it.each(['..', '../my café', '/', 'empty/../..', 'up', 'up/my café', 'menü.txt'])(
    'refuses the key %s',
    async (key) => {
      await symlink('..', join(root, 'my café', 'up'))
      const load = createDirectoryLoader(join(root, 'my café'))
      await expect(load({ key })).rejects.toEqual(treeError('unknown-key', key))
    },
  )

  it('stops when its signal is aborted', async () => {
    const signal = AbortSignal.abort('closed')
    await expect(createDirectoryLoader(root)({ key: 'my café' }, { signal })).rejects.toBe('closed')
  })
})
