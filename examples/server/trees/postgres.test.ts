// The same rules on a Postgres server, and what only a server can show. `npm test` leaves it out.
import { Client } from 'pg'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { createClient, file } from './testing/client.ts'
import { createCluster } from './testing/cluster.ts'
import { testReads } from './testing/read-rules.ts'
import { testWrites } from './testing/write-rules.ts'
import { createTrees } from './trees.ts'

const cluster = createCluster()
const trees = createTrees(cluster.urlOf('postgres'))
const client = createClient(trees)

beforeAll(cluster.start, 120_000)
afterAll(() => trees.close().finally(cluster.remove), 120_000)

async function runIn(database: string, sql: string): Promise<unknown[]> {
  const session = new Client(cluster.urlOf(database))
  await session.connect()
  return (await session.query(sql).finally(() => session.end())).rows
}

/** What another `npm start` on that database would have. */
function startOn(database: string) {
  const trees = createTrees(cluster.urlOf(database))
  onTestFinished(trees.close)
  return createClient(trees)
}

function hearErrors() {
  const spy = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => spy.mockRestore())
  return spy
}

describe('reads', () => testReads(client))
describe('writes', () => testWrites(client))

test('the large folder is paged to its end, and searched', async () => {
  const files = client.treeNamed('files')
  expect((await files.page('scans')).total).toBe(200_000)
  const { items, next } = await files.page('scans', '199900')
  expect([items.length, items.at(-1)!.name, next]).toEqual([100, 'Scan 200000', null])
  expect(await files.search('scan 123456')).toEqual(['scans scan-123456'])
})

test('tables of the same names outside its schema are left alone', async () => {
  await runIn('postgres', 'create database shop')
  await runIn('shop', `create table entries as select 'FR' as id; create table trees ()`)
  const regions = startOn('shop').treeNamed('regions')
  expect((await regions.edit({ type: 'remove', keys: ['FR'] })).status).toBe(200)

  expect(await runIn('shop', 'table entries')).toEqual([{ id: 'FR' }])
  const outside = `select relname from pg_class where relnamespace = 'public'::regnamespace order by 1`
  expect(await runIn('shop', outside)).toEqual([{ relname: 'entries' }, { relname: 'trees' }])
})

test('a schema of its name that it did not make is left alone', async () => {
  const errors = hearErrors()
  await runIn('postgres', 'create database taken')
  await runIn('taken', 'create schema espalier_examples')
  expect((await startOn('taken').send('/regions/children')).status).toBe(500)
  expect(String(errors.mock.calls[0])).toContain('was not made by the examples')
  expect(await runIn('taken', `select from pg_tables where schemaname like 'espalier%'`)).toEqual(
    [],
  )
})

test('servers that start together fill a tree once, and a later one keeps the edits', async () => {
  await runIn('postgres', 'create database shared')
  const regions = () => startOn('shared').treeNamed('regions')
  const pages = await Promise.all([regions().page(), regions().page(), regions().page()])
  expect(pages.map(({ total }) => total)).toEqual([249, 249, 249])
  await regions().edit({ type: 'remove', keys: ['FR'] })
  expect((await regions().page()).total).toBe(248)
})

test('requests fail while the database is down, and work once it is back', async () => {
  hearErrors()
  const { name } = await client.newTree(file('a'))
  const late = startOn('postgres')
  await cluster.stop()
  for (const { send } of [client, late]) expect((await send(`/${name}/children`)).status).toBe(500)
  await cluster.start()
  for (const { treeNamed } of [client, late]) expect(await treeNamed(name).outline()).toBe('a')
})
