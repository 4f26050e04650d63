import { spawnSync } from 'node:child_process'
import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { setPath } from 'espalier/data'
import { readDirectory, writeDirectory } from 'espalier/data/fs'
import { afterEach, beforeEach, describe, expect, it } from 'vitest'
import { readTemplate } from './read-template'
import { writeOutput } from './write-output'

let root: string
beforeEach(async () => {
  root = await mkdtemp(join(tmpdir(), 'socko-'))
})
afterEach(() => rm(root, { recursive: true }))

async function template(files) {
  let data = []
  for (const [path, contents] of Object.entries(files)) {
    data = setPath(
      data,
      path,
      contents === null ? { kind: 'directory' } : { kind: 'file', contents },
    )
  }
  await writeDirectory(data, join(root, 'in'))
  return join(root, 'in')
}

describe('readTemplate', () => {
  it('tells the kinds of node apart, with a marker at either end of a name', async () => {
    const directory = await template({
      '.cartridgeb': 'B',
      '.socket': 'only a marker',
      '.socketc': 'C',
      'a.txt.socket': 'x## SOCKO: b ##y',
      'bucket/.socko.include': '\uFEFF0:G:*.txt\r\n',
      'd.cartridge': '## SOCKO: not a slot ##',
      'two/.socko.include': '',
      'two/e': Buffer.from([255]),
    })
    expect(await readTemplate(directory)).toEqual([
      { type: 'cartridge', name: 'b', content: 'B' },
      { type: 'plain', name: '.socket', content: 'only a marker' },
      { type: 'socket', name: 'c', content: 'C', slots: [] },
      {
        type: 'socket',
        name: 'a.txt',
        content: 'xy',
        slots: [{ type: 'cartridge', name: 'b', position: 1 }],
      },
      { type: 'bucket', name: 'bucket', maxDepth: 0, patternType: 'glob', pattern: '*.txt' },
      { type: 'cartridge', name: 'd', content: '## SOCKO: not a slot ##' },
      {
        type: 'branch',
        name: 'two',
        children: [
          { type: 'plain', name: '.socko.include', content: '' },
          { type: 'plain', name: 'e', content: '/w==', encoding: 'base64' },
        ],
      },
    ])
  })

  it('takes other markers', async () => {
    const directory = await template({ 'a.in': '', 'b.socket': '', _c: '' })
    const nodes = await readTemplate(directory, { socketMarker: '.in', cartridgeMarker: '_' })
    expect(nodes.map(({ type, name }) => `${type} ${name}`)).toEqual([
      'cartridge c',
      'socket a',
      'plain b.socket',
    ])
  })

  it.each([
    [{ 'a/b/.socko.include': 'all' }, 'a/b: "all" is not MAXDEPTH'],
    [{ 'a/b.socket': '## SOCKO: ##' }, 'a/b.socket: A slot has no name'],
    [{ 'a.socket': Buffer.from([255]) }, 'a.socket must be UTF-8'],
  ])('names the file that is wrong in %j', async (files, message) => {
    await expect(readTemplate(await template(files))).rejects.toThrow(message)
  })
})

describe('writeOutput', () => {
  const output = { type: 'output', name: 'é.txt', content: 'crème' }

  it('writes branches as directories and outputs as files', async () => {
    await writeOutput([{ type: 'branch', name: 'a', children: [output] }], root)
    expect(await readFile(join(root, 'a', 'é.txt'), 'utf8')).toBe('crème')
  })

  it('writes nothing if a node is not processed yet', async () => {
    const socket = { type: 'socket', name: 'b', content: '', slots: [] }
    const nodes = [output, { type: 'branch', name: 'a', children: [socket] }]
    await expect(writeOutput(nodes, root)).rejects.toThrow('a/b is a socket node')
    expect(await readdir(root)).toEqual([])
  })
})

describe('the command', () => {
  const cwd = fileURLToPath(new URL('..', import.meta.url))
  const socko = (args, input?) =>
    spawnSync(process.execPath, ['--import', 'tsx', 'src/cli.ts', ...args], {
      cwd,
      input,
      encoding: 'utf8',
      env: { ...process.env, INIT_CWD: root },
    })

  it('reads the sample', () => {
    const nodes = JSON.parse(socko(['read', join(cwd, 'sample')]).stdout)
    expect(nodes.map((node) => node.type)).toEqual([
      'plain',
      'bucket',
      'socket',
      'branch',
      'cartridge',
    ])
  })

  it('copies a directory by way of JSON, and then refuses to overwrite it', async () => {
    const directory = await template({ 'a b/é': 'crème', bin: Buffer.from([0, 255]), empty: null })
    const { stdout } = socko(['read', 'in'])
    expect(socko(['write', '-', 'out'], stdout).status).toBe(0)
    expect(await readDirectory(join(root, 'out'), { contents: true })).toEqual(
      await readDirectory(directory, { contents: true }),
    )
    expect(socko(['write', '-', 'out'], stdout)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('overwrite'),
    })
  })

  it('explains itself when called wrongly', () => {
    expect(socko(['read'])).toMatchObject({ status: 1, stderr: expect.stringContaining('Usage') })
  })
})
