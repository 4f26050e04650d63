import { expect, test } from 'vitest'
import { file, folder, type Client } from './client.ts'

const numbered = (count: number) => Array.from({ length: count }, (_, at) => file(`f${at}`))

/** What pages, paths and search give, on either database. */
export function testReads({ newTree, treeNamed }: Client): void {
  test('pages list each child once, and the last has no cursor', async () => {
    const tree = await newTree(folder('big', ...numbered(200)))
    const first = await tree.page('big')
    const second = await tree.page('big', first.next!)
    expect([...first.items, ...second.items]).toMatchObject(numbered(200))
    expect(first.total).toBe(200)
    expect(second.next).toBeNull()
  })

  test('a cursor skips nothing when rows before it go, its own included', async () => {
    const tree = await newTree(...numbered(150))
    const { next } = await tree.page()
    await tree.edit({ type: 'remove', keys: ['f0', 'f99'] })
    expect((await tree.page('', next!)).items[0]!.id).toBe('f100')
  })

  test('paths run from a root, in tree order, and leave out unknown ids', async () => {
    const tree = await newTree(folder('z', folder('y', file('x'))), file('a'))
    expect(await tree.paths('a', 'gone', 'x', 'x', 'z')).toEqual(['z', 'z y x', 'a'])
    expect(await tree.paths()).toEqual([])
  })

  test('search overlooks case and accents, in real data', async () => {
    const regions = treeNamed('regions')
    expect(await regions.search(' GENEVE ')).toEqual(['CH CH-GE'])
    expect(await regions.search('finistère')).toEqual(['FR FR-BRE FR-29'])
    expect(await regions.search('a')).toHaveLength(50)
    expect(await regions.search(' ')).toEqual([])
  })

  test.each(['%', '_', '\\', `'; drop table entries; --`, '{"a",b}', '$1'])(
    '%s is only text, in a name, an id and a search',
    async (text) => {
      const tree = await newTree(folder(text, file('odd', `a ${text} b`)), file('plain'))
      expect(await tree.search(`a ${text}`)).toEqual([`${text} odd`])
      expect(await tree.search(text)).toEqual([text, `${text} odd`])
      expect(await tree.paths(text)).toEqual([text])
      expect(await tree.outline()).toBe(`${text}(a ${text} b) plain`)
    },
  )

  test('trees with the same ids share nothing', async () => {
    const items = [folder('a', file('b')), folder('c')]
    const [one, other] = [await newTree(...items), await newTree(...items)]
    await one.edit(
      { type: 'update', key: 'b', item: { name: 'new' } },
      { type: 'move', keys: ['a'], parentKey: 'c' },
      { type: 'remove', keys: ['c'] },
    )
    expect(await one.outline()).toBe('')
    expect(await other.outline()).toBe('a(b) c()')
    expect(await other.search('b')).toEqual(['a b'])
  })
}
