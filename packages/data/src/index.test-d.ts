import { createTree, createTreeStore } from '@espalier/core'
import { describe, expectTypeOf, it } from 'vitest'
import { createDirectoryLoader, readDirectory, writeDirectory } from './fs/index'
import {
  at,
  atPath,
  attach,
  child,
  collect,
  condense,
  count,
  descendants,
  filter,
  find,
  findAll,
  flatMap,
  flatten,
  fold,
  fromParentIds,
  fromParentIdsAsync,
  fromPaths,
  insert,
  listPaths,
  locate,
  map,
  move,
  remove,
  select,
  setPath,
  toParentIds,
  update,
  validate,
  visit,
  wrap,
  type Items,
  type PathItem,
  type Place,
} from './index'

interface Page {
  id: number
  title: string
  tags?: string[]
  children?: Page[]
}
interface Part {
  readonly code: string
  readonly parts?: readonly Part[]
}
interface Row {
  id: number
  parentId: number | null
  name: string
}
declare const pages: Page[]
declare const part: Part
declare const rows: Row[]

describe('data', () => {
  it('is a root, an array of roots, or nothing yet', () => {
    expectTypeOf(flatten(pages)).toEqualTypeOf<Page[]>()
    expectTypeOf(flatten(pages as readonly Page[] | undefined)).toEqualTypeOf<Page[]>()
    expectTypeOf(filter(part, 'x', { childrenField: 'parts' })).toEqualTypeOf<Part[]>()
    expectTypeOf(at(pages, [0])).toEqualTypeOf<Page | undefined>()
    expectTypeOf(descendants(locate(pages, 1)!)).toEqualTypeOf<Place<Page>[]>()
  })

  it('may be of a type that is not known yet', () => {
    const titles = <T extends Page>(data: Items<T>) => flatten(data).map((page) => page.title)
    expectTypeOf(titles(pages)).toEqualTypeOf<string[]>()
    validate(JSON.parse('[]'), { keyField: 'code' })
    validate(pages as unknown, { keyField: 'code' })
    find(JSON.parse('[]'), { any: 1 }, { childrenField: 'parts' })
  })

  it('may be a union, with the fields of any member', () => {
    type Entry = { kind: 'file'; size: number } | { kind: 'folder'; entries: Entry[] }
    const entries = [] as Entry[]
    find(entries, { size: 1 }, { childrenField: 'entries' })
    find(entries, (entry) => entry.kind === 'file' && entry.size > 0)
    update(entries, { kind: 'file' }, { size: 2 })
    update(entries, {}, (entry) =>
      entry.kind === 'file' ? { ...entry, size: -entry.size } : entry,
    )
    const [mapped] = map(entries, (entry) => entry, { childrenField: 'entries', into: 'children' })
    if (mapped?.kind === 'file') expectTypeOf(mapped.size).toBeNumber()
    expectTypeOf(collect(entries, 'size')).toEqualTypeOf<number[]>()
  })

  it('has its field names checked', () => {
    // @ts-expect-error not a field
    flatten(part, { childrenField: 'prts' })
    // @ts-expect-error not a field
    map(part, (item) => item, { childrenField: 'prts' })
    // @ts-expect-error not a field
    find(part, 'x', { keyField: 'id' })
    // @ts-expect-error not a field
    fromParentIds(rows, { parentField: 'parent' })
    // @ts-expect-error not a field
    toParentIds(pages, { keyField: 'code' })
    // @ts-expect-error not a field
    listPaths(pages, { field: 'name' })
    // @ts-expect-error not a field
    find(pages, atPath('a', { field: 'name' }))
    // @ts-expect-error not a field
    collect(pages, 'tag')
    // @ts-expect-error not a field
    attach(pages, rows, { referenceField: 'page', into: 'rows' })
  })
})

it('types matches by the item', () => {
  findAll(pages, { tags: 'x', title: 'y' })
  find(pages, atPath('a/b', { field: 'title' }))
  find(pages, atPath('a/b'))
  select(pages, [
    1,
    { title: 'x' },
    child((page) => page.title),
    child({ id: 1 }),
    (page) => page.id,
  ])
  visit(pages, [[{ id: 1 }, (page) => expectTypeOf(page).toEqualTypeOf<Page>()]])
  move(pages, (page) => page.id > 1, { after: (page, place) => page.id === place.depth })
  // @ts-expect-error not a field
  find(pages, { titel: 'x' })
  // @ts-expect-error not a number
  find(pages, { id: 'x' })
})

it('narrows what find and findAll give by a type guard', () => {
  type File = { kind: 'file'; size: number }
  type Entry = File | { kind: 'folder'; children: Entry[] }
  const entries = [] as Entry[]
  const isFile = (entry: Entry): entry is File => entry.kind === 'file'
  expectTypeOf(find(entries, isFile)).toEqualTypeOf<File | undefined>()
  expectTypeOf(findAll(entries, isFile)).toEqualTypeOf<File[]>()
  expectTypeOf(find(entries, (_, { depth }) => depth)).toEqualTypeOf<Entry | undefined>()
})

it('takes an item or a place as a match, and functions as fields', async () => {
  const place = locate(pages, 1)!
  expectTypeOf(remove(pages, place)).toEqualTypeOf<Page[]>()
  move(pages, place.item, { into: place })
  count(pages, (page) => page.id > 1, { skipBelow: place })
  count(pages, { title: 'x' })
  count(pages, { match: (page) => page.id > 1, keyField: (page) => page.title })
  // @ts-expect-error not a field
  count(pages, { titel: 'x' })
  const wrapped = await fromParentIdsAsync(Promise.resolve(rows), {
    parentField: (row) => row.parentId,
    rootId: [0, 'top'],
    dataField: 'row',
  })
  expectTypeOf(find(wrapped, 1, { keyField: (item) => item.row.id })!.row).toEqualTypeOf<Row>()
})

it('types edits by the item', () => {
  expectTypeOf(update(pages, 1, (page) => ({ ...page, title: 'x' }))).toEqualTypeOf<Page[]>()
  expectTypeOf(wrap(pages, 1, (page) => ({ id: -page.id, title: '' }))).toEqualTypeOf<Page[]>()
  expectTypeOf(flatMap(pages, (page) => (page.id ? page : page.children))).toEqualTypeOf<Page[]>()
  expectTypeOf(condense(pages, { merge: (_, only) => only })).toEqualTypeOf<Page[]>()
  // @ts-expect-error not text
  update(pages, 1, { title: 1 })
  // @ts-expect-error no title
  insert(pages, { id: 1 }, { into: null })
  // @ts-expect-error two destinations
  insert(pages, pages, { before: 1, after: 2 })
})

it('follows map to the new item type, at every depth', () => {
  const mapped = map(pages, (page) => ({ key: page.id, label: page.title }))
  expectTypeOf(mapped[0]!.children![0]!.label).toEqualTypeOf<string>()
  expectTypeOf(mapped[0]!).not.toHaveProperty('title')
  const spread = map(pages, (page) => ({ ...page, open: true }))
  expectTypeOf(spread[0]!.children![0]!.open).toEqualTypeOf<boolean>()
  const renamed = map(part, (item) => item, { childrenField: 'parts', into: 'children' })
  expectTypeOf(renamed[0]!.children![0]!.code).toEqualTypeOf<string>()
  expectTypeOf(renamed[0]!).not.toHaveProperty('parts')
})

it('types what fold and collect give', () => {
  expectTypeOf(fold(pages, (_, sizes: number[]) => sizes.length)).toEqualTypeOf<number[]>()
  expectTypeOf(collect(pages, 'tags', { keep: (tag) => tag.length })).toEqualTypeOf<string[]>()
  expectTypeOf(collect(pages, 'id')).toEqualTypeOf<number[]>()
})

it('types rows both ways', async () => {
  expectTypeOf(fromParentIds(rows)[0]!.children![0]!.name).toEqualTypeOf<string>()
  const wrapped = await fromParentIdsAsync(rows, { dataField: 'row', childrenField: 'below' })
  expectTypeOf(wrapped[0]!.below![0]!.row).toEqualTypeOf<Row>()
  const [back] = toParentIds(wrapped, { dataField: 'row', childrenField: 'below' })
  expectTypeOf(back!.name).toEqualTypeOf<string>()
  expectTypeOf(toParentIds(pages, { parentField: 'up' })[0]!).toHaveProperty('up')
  expectTypeOf(toParentIds(pages)[0]!).not.toHaveProperty('children')
  const cells = fromParentIds([] as Record<string, string>[], { keyField: 'Code' })
  expectTypeOf(cells[0]!.children![0]!.Code).toEqualTypeOf<string | undefined>()
  expectTypeOf(createTree(cells).size).toBeNumber()
  const attached = attach(pages, rows, { referenceField: 'parentId', into: 'rows' })
  expectTypeOf(attached[0]!.children![0]!.rows).toEqualTypeOf<Row[] | undefined>()
})

it('keeps path items what they are', () => {
  expectTypeOf(setPath(fromPaths([]), 'a/b', { kind: 'file' })).toExtend<PathItem[]>()
  const [first] = setPath([], 'a/b', { kind: 'file', size: 1 })
  expectTypeOf(first!.kind).toEqualTypeOf<'file' | 'directory'>()
  // @ts-expect-error one path is not a list of them
  fromPaths('a/b')
})

it('gives results that the core takes as they are', async () => {
  expectTypeOf(createTree(fromParentIds(rows)).roots[0]!.data.name).toEqualTypeOf<string>()
  const store = createTreeStore({ data: map(pages, (page) => ({ key: page.id, n: 1 })) })
  expectTypeOf(store.getRows()[0]!.data.n).toEqualTypeOf<number>()
  const files = createTreeStore({
    data: await readDirectory('.', { depth: 1 }),
    loadChildren: createDirectoryLoader('.'),
  })
  expectTypeOf(files.getRows()[0]!.data.name).toEqualTypeOf<string>()
})

it('types contents by the option', async () => {
  const texts = await readDirectory('.', { contents: 'utf8' })
  expectTypeOf(texts[0]!.contents).toEqualTypeOf<string | undefined>()
  const bytes = await readDirectory('.', { contents: true })
  expectTypeOf(bytes[0]!.contents).toEqualTypeOf<Uint8Array | undefined>()
  await writeDirectory(bytes, '.')
  await writeDirectory(setPath(fromPaths([]), 'a', { kind: 'file', contents: '' }), '.')
  await writeDirectory([{ name: 'a', children: [{ name: 'b', contents: '' }] }], '.')
})
