import { expect, it } from 'vitest'
import { nextTick, reactive, ref } from 'vue'
import { sourceServer } from '../../core/src/testing/source-server'
import { renderTree, shownNext } from './testing/render-tree'

it('takes a source from a ref, also one that is filled later', async () => {
  const server = sourceServer('a b')
  const source = ref<typeof server.source>()
  const { tree } = await renderTree({ source })
  source.value = server.source
  await nextTick()
  expect(tree.state.loading).toBe(true)
  await server.answerAll()
  expect([await shownNext(), tree.state.loading]).toEqual(['a b', false])
})

it('starts afresh when a ref or a reactive object in the sourceKey changes, and only then', async () => {
  const server = sourceServer('a')
  const [company, query, unrelated] = [ref(1), reactive({ tags: ['new'] }), ref(0)]
  const sourceKey = () => (void unrelated.value, ['teams', { company }, query])
  await renderTree({ source: () => server.source, sourceKey })
  const counts = []
  for (const change of [
    () => unrelated.value++,
    () => (query.tags = ['new']),
    () => company.value++,
    () => query.tags.push('old'),
  ]) {
    change()
    await nextTick()
    await server.answerAll()
    counts.push(server.calls.length)
  }
  expect(counts).toEqual([1, 1, 2, 3])
})
