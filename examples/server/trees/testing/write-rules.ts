import { expect, test } from 'vitest'
import { file, folder, type Client } from './client.ts'

const insert = (id: string, place: object) => ({ type: 'insert', items: [file(id)], ...place })
const move = (id: string, parentKey: string | null) => ({ type: 'move', keys: [id], parentKey })
const remove = (id: string) => ({ type: 'remove', keys: [id] })
const rename = (key: string, name: string) => ({ type: 'update', key, item: { name } })

const START = 'a(b(c) d) e outer(locked(kept))'

/** What edits do and what is refused, on either database. */
export function testWrites({ newTree }: Client): void {
  const start = () =>
    newTree(
      folder('a', folder('b', file('c')), file('d')),
      file('e'),
      folder('outer', { ...folder('locked', file('kept')), isLocked: true }),
    )

  test.each([
    [{ afterKey: 'b', beforeKey: 'd' }, 'b(c) e x d'],
    [{ afterKey: 'd' }, 'b(c) d e x'],
    [{ afterKey: null, beforeKey: null }, 'e x b(c) d'],
    [{ beforeKey: 'b' }, 'e x b(c) d'],
    [{ beforeKey: 'd' }, 'b(c) e x d'],
    [{}, 'b(c) d e x'],
  ])('moved entries land at %o in the order given', async (place, expected) => {
    const tree = await start()
    await tree.edit(insert('x', { parentKey: 'b' }))
    await tree.edit({ type: 'move', keys: ['e', 'x'], parentKey: 'a', ...place })
    expect(await tree.outline('a')).toBe(expected)
  })

  test('one gap takes entries long after a float would have run out', async () => {
    const tree = await newTree(file('first'), file('last'))
    const ids = Array.from({ length: 70 }, (_, at) => `n${at}`)
    await tree.edit(...ids.map((id) => insert(id, { parentKey: null, afterKey: 'first' })))
    expect(await tree.outline()).toBe(['first', ...ids.reverse(), 'last'].join(' '))
  })

  test('a new name is found, and the old one is not', async () => {
    const tree = await start()
    await tree.edit(rename('b', 'Été'))
    expect([await tree.search('ete'), await tree.search('b')]).toEqual([['a b'], []])
  })

  test('a removal takes all below, and inserting it again keeps the ids', async () => {
    const tree = await start()
    await tree.edit(remove('a'))
    expect(await tree.search('c')).toEqual(['outer locked'])
    const items = [folder('a', folder('b', file('c')), file('d'))]
    const { body } = await tree.edit({ type: 'insert', items, parentKey: null, beforeKey: 'e' })
    expect(body).toEqual([])
    expect(await tree.outline()).toBe(START)
  })

  test('drafts get ids, which the rest of the step uses', async () => {
    const tree = await newTree()
    const { body } = await tree.edit(
      { type: 'insert', items: [folder('draft-1', file('draft-2', 'two'))], parentKey: null },
      insert('x', { parentKey: 'draft-1', beforeKey: 'draft-2' }),
      rename('draft-1', 'one'),
    )
    expect(body).toMatchObject([
      { type: 'update', key: 'draft-1', item: { name: 'one', isLeaf: false } },
      { type: 'update', key: 'draft-2', item: { name: 'two', isLeaf: true } },
    ])
    expect(await tree.outline()).toBe('one(x two)')
    const [one, two] = [body[0].item.id, body[1].item.id]
    expect(await tree.paths(two, 'draft-1', 'draft-2')).toEqual([`${one} ${two}`])
  })

  test.each([
    [move('a', 'a'), 409, '“a” cannot move into itself.'],
    [move('a', 'b'), 409, '“a” cannot move into itself.'],
    [move('a', 'e'), 409, '“changed” is not a folder.'],
    [move('gone', 'a'), 404, 'There is no entry "gone".'],
    [move('a', 'gone'), 404, 'There is no entry "gone".'],
    [insert('x', { parentKey: 'a', afterKey: 'c' }), 409, '"c" is no longer in that folder.'],
    [insert('c', { parentKey: null }), 409, 'An id is taken.'],
    [insert('x', { parentKey: 'locked' }), 403, '“locked” takes no changes.'],
    [move('a', 'locked'), 403, '“locked” takes no changes.'],
    [move('kept', null), 403, '“locked” takes no changes.'],
    [rename('kept', 'x'), 403, '“locked” takes no changes.'],
    [remove('kept'), 403, '“locked” takes no changes.'],
    [remove('outer'), 403, '“locked” takes no changes.'],
    [rename('a', ' '), 400, 'edits.1.item.name'],
  ])('%j is refused, with the rest of its step', async (edit, status, words) => {
    const tree = await start()
    const answer = await tree.edit(rename('e', 'changed'), edit)
    expect(answer).toEqual({ status, body: { error: expect.stringContaining(words) } })
    expect(await tree.outline()).toBe(START)
  })

  test('of two moves at once that would close a circle, one is refused', async () => {
    for (let round = 0; round < 10; round++) {
      const tree = await newTree(folder('a'), folder('b'))
      const answers = await Promise.all([tree.edit(move('a', 'b')), tree.edit(move('b', 'a'))])
      expect(answers.map(({ status }) => status).sort()).toEqual([200, 409])
      expect(['a(b())', 'b(a())']).toContain(await tree.outline())
    }
  })
}
