import { chmod, link, mkdir, readdir, readFile, stat, symlink, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import fc from 'fast-check'
import { beforeEach, expect, it } from 'vitest'
import { fromPaths, listPaths, map, sort } from '../index'
import { freeze, SEEDED, treeError } from '../testing/outline'
import { scratch } from '../testing/scratch'
import { readDirectory, writeDirectory } from './index'

const file = (name, contents = 'new') => ({ name, contents })
const folder = (name, ...children) => ({ name, children })

// The target and `outside` are neighbours in one scratch directory.
let around: string
let target: string
let outside: string

beforeEach(async () => {
  around = await scratch()
  await mkdir((target = join(around, 'target')))
  await mkdir((outside = join(around, 'outside')))
  await writeFile(join(outside, 'kept'), 'old')
})

async function expectNoChange(data, error, options?, directory = target) {
  const before = await readDirectory(around, { contents: true })
  await expect(writeDirectory(data, directory, options)).rejects.toEqual(error)
  expect(await readDirectory(around, { contents: true })).toEqual(before)
}

it('writes text, bytes and empty folders, and makes the target', async () => {
  const data = freeze([
    folder('my café', file('menü', 'crème'), folder('empty')),
    { name: 'blank' },
  ])
  await writeDirectory([...data, file('bin', new Uint8Array([0, 255]))], join(target, 'a', 'b'))
  expect(await readFile(join(target, 'a/b/my café/menü'), 'utf8')).toBe('crème')
  expect(await readdir(join(target, 'a/b/my café/empty'))).toEqual([])
  expect([...(await readFile(join(target, 'a/b/bin')))]).toEqual([0, 255])
  expect((await stat(join(target, 'a/b/blank'))).size).toBe(0)
})

it('adds to directories that exist, and replaces files only with overwrite', async () => {
  await writeDirectory(folder('a', file('run', 'old')), target)
  await chmod(join(target, 'a/run'), 0o750)
  const data = folder('a', file('first'), file('run'))
  await expectNoChange(data, treeError('file-system', 'overwrite: true'))
  await writeDirectory(data, target, { overwrite: true })
  expect(listPaths(await readDirectory(target))).toEqual(['a', 'a/first', 'a/run'])
  expect(await readFile(join(target, 'a/run'), 'utf8')).toBe('new')
  expect((await stat(join(target, 'a/run'))).mode & 0o777).toBe(0o750)
})

it('does not empty files that were read without their contents', async () => {
  const listing = await readDirectory(outside)
  await expectNoChange(
    listing,
    treeError('file-system', 'no contents'),
    { overwrite: true },
    outside,
  )
})

it('refuses to copy what was only listed, even after a trip through JSON', async () => {
  const listing = JSON.parse(JSON.stringify(await readDirectory(outside)))
  await expectNoChange(listing, treeError('invalid-data', 'kept: its contents were not read'))
  const cutOff = await readDirectory(around, { contents: true, depth: 1 })
  await expectNoChange(cutOff, treeError('invalid-data', 'outside: what is in it was not read'))

  await writeDirectory(
    map(listing, (item) => ({ ...item, contents: 'filled' })),
    target,
  )
  expect(await readFile(join(target, 'kept'), 'utf8')).toBe('filled')
})

it('copies modes, also over a file that exists and into a folder that is read-only', async () => {
  await writeDirectory([folder('locked', file('run'))], outside)
  await writeDirectory(file('kept'), target)
  const modes = { kept: 0o600, 'locked/run': 0o777, locked: 0o500 }
  for (const [path, mode] of Object.entries(modes)) await chmod(join(outside, path), mode)
  await writeDirectory(await readDirectory(outside, { contents: true }), target, {
    overwrite: true,
  })
  const modeOf = async (path) => (await stat(join(target, path))).mode & 0o777
  const copied = await Promise.all(Object.keys(modes).map(modeOf))
  for (const directory of [outside, target]) await chmod(join(directory, 'locked'), 0o700)
  expect(copied).toEqual(Object.values(modes))
})

it.each(['..', '.', '', '../outside/x', '..\\outside', 'a/b', 'a\0', undefined])(
  'refuses the name %j',
  (name) =>
    expectNoChange([file('first'), folder(name, file('x'))], treeError('invalid-data', 'its name')),
)

it('refuses an absolute name', () =>
  expectNoChange(file(join(outside, 'x')), treeError('invalid-data', 'its name')))

it.each([
  ['.', folder('way', file('x'))],
  ['kept', file('way')],
  ['missing', file('way')],
])('does not write through a link to %s outside', async (pointsTo, item) => {
  await symlink(join(outside, pointsTo), join(target, 'way'))
  await expectNoChange([file('first'), item], treeError('file-system', 'link'), { overwrite: true })
})

it('does not write through a link that it was given', async () => {
  const way = { name: 'way', kind: 'link', target: outside }
  await expectNoChange([way, folder('way', file('x'))], treeError('duplicate-key', '"way"'))
  await expectNoChange({ ...way, children: [file('x')] }, treeError('invalid-data', 'children'))
})

it('does not write through a hard link', async () => {
  await link(join(outside, 'kept'), join(target, 'twin'))
  await writeDirectory(file('twin'), target, { overwrite: true })
  expect(await readFile(join(target, 'twin'), 'utf8')).toBe('new')
  expect(await readFile(join(outside, 'kept'), 'utf8')).toBe('old')
})

it.each([
  [{ name: 'x', kind: 'other' }, 'its kind'],
  [{ name: 'x', contents: 3 }, 'not text or bytes'],
  [{ name: 'x', contents: '', children: [] }, 'cannot have contents'],
  [{ name: 'x', kind: 'link' }, 'its target'],
])('refuses %j', (item, message) => expectNoChange(item, treeError('invalid-data', message)))

it('takes back what it wrote when the system refuses a later entry', async () => {
  const data = [file('kept'), folder('a', file('b'), file('x'.repeat(300)))]
  const error = treeError('file-system', 'ENAMETOOLONG')
  await expectNoChange(data, error, { overwrite: true }, outside)
  await expectNoChange(data, error, {}, join(target, 'not', 'yet'))
})

it('reads back what it wrote', async () => {
  const name = fc.constantFrom('a', 'b c', 'é', '日本', '.hidden', '__proto__', '-x', '..a')
  const path = fc.tuple(fc.array(name, { minLength: 1, maxLength: 3 }), fc.constantFrom('', '/'))
  let run = 0
  await fc.assert(
    fc.asyncProperty(fc.array(path), fc.uint8Array(), async (paths, bytes) => {
      const listing = fromPaths(paths.map(([names, end]) => names.join('/') + end))
      const data = map(listing, (item, { index }) => {
        if (item.kind === 'directory') return { ...item, mode: 0o750 }
        if (index === 1) return { ...item, kind: 'link', target: '../nowhere' }
        return { ...item, mode: 0o666, contents: Buffer.from(bytes.slice(index)) }
      })
      const directory = join(target, String(run++))
      await writeDirectory(data, directory)
      expect(await readDirectory(directory, { contents: true })).toEqual(
        sort(data, (a, b) => (a.name < b.name ? -1 : 1)),
      )
    }),
    { ...SEEDED, numRuns: 50 },
  )
})
