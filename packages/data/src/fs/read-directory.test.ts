import { rmSync } from 'node:fs'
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
      { key: 'Z.bin', name: 'Z.bin', kind: 'file', unread: true },
      { key: 'loop', name: 'loop', kind: 'link', target: '.' },
      {
        key: 'my café',
        name: 'my café',
        kind: 'directory',
        children: [
          { key: 'my café/empty', name: 'empty', kind: 'directory', children: [] },
          { key: 'my café/menü.txt', name: 'menü.txt', kind: 'file', unread: true },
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

  it.each([
    ['a file', 'Z.bin', 'Z.bin', ['loop', 'my café', 'my café/empty', 'my café/menü.txt']],
    ['a link', 'loop', 'loop', ['Z.bin', 'my café', 'my café/empty', 'my café/menü.txt']],
    [
      'a listed directory',
      'my café/menü.txt',
      'my café/empty',
      ['Z.bin', 'loop', 'my café', 'my café/menü.txt'],
    ],
  ])('leaves out %s that vanishes meanwhile', async (_, when, gone, rest) => {
    const ignore = ({ key }) => void (key === when && rmSync(join(root, gone), { recursive: true }))
    expect(listPaths(await readDirectory(root, { contents: true, ignore }))).toEqual(rest)
  })

  // Other systems refuse such a name.
  it.runIf(process.platform === 'linux')('names an entry whose name is not UTF-8', async () => {
    await mkdir(Buffer.concat([Buffer.from(root), Buffer.from('/caf\xe9', 'latin1')]))
    const error = treeError('file-system', 'caf\uFFFD: its name is not UTF-8')
    await expect(readDirectory(root)).rejects.toEqual(error)
    await expect(createDirectoryLoader(root)({ key: 'caf\uFFFD' })).rejects.toEqual(error)
    const ignore = ({ name }) => name.includes('\uFFFD')
    expect(await readDirectory(root, { ignore })).toHaveLength(3)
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
