import { afterAll, describe, expect, test } from 'vitest'
import { createClient, file, folder } from './testing/client.ts'
import { testReads } from './testing/read-rules.ts'
import { testWrites } from './testing/write-rules.ts'
import { createTrees } from './trees.ts'

const trees = createTrees()
const client = createClient(trees)
const { send, post, newTree } = client
afterAll(trees.close)

const refusal = (status: number, words: string) => ({
  status,
  body: { error: expect.stringContaining(words) },
})

describe('reads', () => testReads(client))
describe('writes', () => testWrites(client))

describe('a bad request is told what is wrong', () => {
  test.each([
    ['/nowhere/children', 404, 'There is no tree "nowhere".'],
    ['/regions/children?parent=XX', 404, 'There is no entry "XX".'],
    ['/regions/children?cursor=1;2', 400, 'cursor: No page gave this cursor.'],
    ['/regions/children?parent=%00', 400, 'parent: Postgres cannot store this character.'],
    ['/%00/children', 400, 'tree: '],
    ['/regions/children?delay=soon', 400, 'delay: '],
    ['/regions/children?fail=true', 503, 'switched to fail'],
    ['/regions/paths?ids=FR', 400, 'ids is not JSON.'],
    ['/regions/search', 400, 'text: '],
    ['/regions/edits', 404, 'There is no GET /api/trees/regions/edits.'],
  ])('GET %s', async (path, status, words) => {
    expect(await send(path)).toEqual(refusal(status, words))
  })

  const deep = Array.from({ length: 500 }).reduce<ReturnType<typeof folder>>(
    (child, _, at) => folder(`f${at}`, child),
    file('end'),
  )

  test.each([
    ['no object', '/regions/edits', null, 400, 'The body: '],
    ['an unknown edit', '/regions/edits', { edits: [{ type: 'copy' }] }, 400, 'edits.0.type: '],
    ['a number as id', '/regions/paths', { ids: [1] }, 400, 'ids.0: '],
    ['half an emoji', '', { items: [file('a', '\ud83d')] }, 400, 'items.0.name: '],
    ['an id twice', '', { items: [file('a'), file('a')] }, 409, 'An id is taken.'],
    ['a full leaf', '', { items: [{ ...folder('a', file('b')), isLeaf: true }] }, 400, 'A leaf'],
    ['deep nesting', '', { items: [deep] }, 400, 'at most 100 deep'],
    ['a huge body', '/regions/paths', { ids: ['x'.repeat(2 ** 21)] }, 413, 'over 2 MB'],
  ])('POST of %s', async (_, path, body, status, words) => {
    expect(await post(path, body)).toEqual(refusal(status, words))
  })

  test('POST of broken JSON', async () => {
    const init = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: '{' }
    expect(await send('/regions/edits', init)).toEqual(refusal(400, 'not JSON'))
  })
})

describe('only our own pages on this machine are answered', () => {
  test.each([
    [{ Origin: 'http://localhost:5173', 'Sec-Fetch-Site': 'same-origin' }, 200, ''],
    [{ Origin: 'https://example.test' }, 403, 'a'],
    [{ Origin: 'http://localhost:3000' }, 403, 'a'],
    [{ Origin: 'null' }, 403, 'a'],
    [{ 'Sec-Fetch-Site': 'cross-site' }, 403, 'a'],
    [{ 'Content-Type': 'text/plain; application/json' }, 415, 'a'],
  ])('a write with %o gets %i', async (headers, status, left) => {
    const tree = await newTree(file('a'))
    const edits = [{ type: 'remove', keys: ['a'] }]
    expect((await post(`/${tree.name}/edits`, { edits }, headers)).status).toBe(status)
    expect(await tree.outline()).toBe(left)
  })

  test.each([
    ['localhost', '::1', 200],
    ['127.0.0.1', '::ffff:127.0.0.1', 200],
    ['localhost', '192.0.2.7', 403],
    ['example.test', '127.0.0.1', 403],
  ])('a request to %s from %s gets %i', async (host, address, status) => {
    const answer = await send(`http://${host}/api/trees/regions/children`, {}, address)
    expect(answer.status).toBe(status)
  })
})
