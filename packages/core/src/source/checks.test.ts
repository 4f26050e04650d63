import { describe, expect, it } from 'vitest'
import { createTreeEditor } from '../index'
import { parse } from '../testing/notation'
import { connect, started } from './testing/example'

const TREE = 'r(a(1 2 3 4 5)) z(y)'

async function opened(options: object, serverOptions?: object) {
  const app = await started(TREE, options, serverOptions)
  await app.expand('r')
  await app.expand('a')
  return app
}

describe('what is not loaded', () => {
  it('counts as one more child, so checking all that has arrived leaves the branch mixed', async () => {
    const { store, more, value, stateOf, loadMore } = await opened({ checkStrategy: 'parent' })
    store.check([1, 2])
    expect([value(), stateOf('a'), more('a').checkState]).toEqual(['1 2', 'mixed', 'unchecked'])
    await loadMore('a')
    expect(value()).toBe('1 2')
  })

  it.each([
    ['all', 'r a 1 2', 'r a 1 2 3 4', 'r a 1 2 3 4 5'],
    ['parent', 'r', 'r', 'r'],
    ['child', 'a', 'a', '1 2 3 4 5'],
    ['with-ancestors', 'r a', 'r a', 'r a 1 2 3 4 5'],
  ])('is covered by a check of the branch, under %s', async (checkStrategy, ...values) => {
    const { store, more, value, stateOf, loadMore, onChecked } = await opened({ checkStrategy })
    store.toggleChecked('a')
    expect([value(), more('a').checkState]).toEqual([values[0], 'checked'])
    await loadMore('a')
    expect([value(), stateOf(4), stateOf('r')]).toEqual([values[1], 'checked', 'checked'])
    await loadMore('a')
    expect(value()).toBe(values[2])
    expect(onChecked.mock.calls.map(([keys]) => keys.join(' '))).toEqual([...new Set(values)])
  })

  it('is given up when something below the branch is unchecked', async () => {
    const { store, more, value, stateOf, loadMore } = await opened({ checkStrategy: 'child' })
    store.check(['r'])
    store.toggleChecked(1)
    expect([value(), more('a').checkState]).toEqual(['2', 'unchecked'])
    store.toggleChecked(1)
    await loadMore('a')
    expect([value(), stateOf('a')]).toEqual(['1 2', 'mixed'])
  })

  it('stays covered through an edit, and an undo takes the check from what had moved in', async () => {
    const { store, value, stateOf, expand } = await opened({ checkStrategy: 'parent' })
    const editor = createTreeEditor(store)
    await expand('z')
    store.check(['a'])
    editor.insert(parse('new'), { after: 1 })
    editor.move(['y'], { before: 1 })
    expect([value(), stateOf('new'), stateOf('y')]).toEqual(['r', 'checked', 'checked'])
    editor.undo()
    expect([value(), stateOf('y')]).toEqual(['r', 'unchecked'])
  })
})

describe('unchecking a branch', () => {
  it.each(['all', 'parent', 'child', 'with-ancestors'])(
    'removes the keys whose paths are still to come, under %s',
    async (checkStrategy) => {
      const { store, server, value } = connect(TREE, {
        checkStrategy,
        defaultCheckedKeys: [5, 'gone'],
      })
      await server.call('/').answer()
      store.uncheck(['r'])
      await server.answerAll()
      expect([value(), server.log()]).toEqual(['gone', '/, paths 5 gone'])
    },
  )

  it('asks again for paths that had failed, and shows on its row that they fail again', async () => {
    const { store, server, value } = connect(TREE, { defaultCheckedKeys: [5] })
    await server.call('/').answer()
    await server.call('paths 5').fail('down')
    store.uncheck(['r'])
    await server.call('paths 5').fail('still down')
    expect([value(), store.getRow('r')!.error, store.error]).toEqual([
      '5',
      'still down',
      'still down',
    ])
    store.uncheck(['r'])
    await server.answerAll()
    expect([value(), store.getRow('r')!.error, store.error]).toEqual(['', undefined, undefined])
  })

  it("goes through the pages where there are no paths, under 'with-ancestors'", async () => {
    const options = { checkStrategy: 'with-ancestors', defaultCheckedKeys: ['r', 'a', 3] }
    const { store, server, value } = await started(TREE, options, { hasPaths: false })
    store.uncheck(['r'])
    await server.answerAll()
    expect([value(), server.log()]).toEqual(['', '/, r, a, a@2'])
  })

  it('stops at a cursor that repeats', async () => {
    const options = { checkStrategy: 'with-ancestors', defaultCheckedKeys: ['a', 'gone'] }
    const { store, server, value } = await started('a(1 2 3)', options, { hasPaths: false })
    store.uncheck(['a'])
    await server.call('a').answer()
    await server.call('a@2').answer({ items: [], next: 2 })
    expect([value(), server.open()]).toEqual(['gone', []])
  })
})

it.each([false, true])(
  'shows a checked branch as checked when a reload has dropped it for a while (acting meanwhile: %s)',
  async (actsMeanwhile) => {
    const options = { checkStrategy: 'with-ancestors', defaultCheckedKeys: ['gone'] }
    const { store, server, stateOf, loadMore } = await started('l n(u)', options, { pageSize: 1 })
    await loadMore(null)
    store.check(['n'])
    store.load(null)
    await server.answerAll()
    if (actsMeanwhile) store.check(['l'])
    await loadMore(null)
    expect(stateOf('n')).toBe('checked')
  },
)
