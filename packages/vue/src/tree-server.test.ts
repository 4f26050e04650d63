// @vitest-environment node
import { expect, it, vi } from 'vitest'
import { createSSRApp, h, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { parse } from '../../core/src/testing/notation'
import { watchConsole } from '../../core/src/testing/page'
import { sourceServer } from '../../core/src/testing/source-server'
import { useEditableTree, useTree } from './index'

const statesOf = async (setup) =>
  (await renderToString(createSSRApp({ setup }))).match(/(?<=aria-checked=")\w+/g)
const draw =
  ({ rows, getTreeProps }) =>
  () =>
    h(
      'ul',
      getTreeProps(),
      rows.value.map((row) => h('li', row.props)),
    )

it.each([useTree, useEditableTree])('renders with no DOM, and loads nothing (%#)', async (use) => {
  const lines = watchConsole()
  const loadChildren = vi.fn()
  const options = {
    data: ref(parse('a(b c) d?')),
    checkable: true,
    checkedKeys: ref(['b']),
    defaultExpandedKeys: ['a', 'd'],
    rowHeight: 20,
    loadChildren,
  }
  expect(await statesOf(() => draw(use(options)))).toEqual(['mixed', 'true', 'false', 'false'])
  expect([loadChildren.mock.calls, lines]).toEqual([[], []])
})

it.each([
  ['assigned', (data) => (data.value = parse('a'))],
  ['pushed', (data) => data.value.push({ key: 'a' })],
])('renders data that is %s after the call, as in onServerPrefetch', async (_, fill) => {
  const states = await statesOf(async () => {
    const data = ref([])
    const tree = useTree({ data, checkable: true })
    await Promise.resolve()
    fill(data)
    return draw(tree)
  })
  expect(states).toEqual(['false'])
})

it('asks a source for nothing, and renders the roots that it is given or else a busy tree', async () => {
  const server = sourceServer('a(b) c')
  const options = { source: server.source, defaultSelectedKeys: ['b'], defaultExpandedKeys: ['a'] }
  const html = (more) =>
    renderToString(createSSRApp({ setup: () => draw(useTree({ ...options, ...more })) }))
  expect(await html({ filter: 'b' })).toMatch(/^<ul [^<]*aria-busy="true"[^<]*<\/ul>$/)
  expect((await html({ data: parse('a? c') })).match(/treeitem/g)).toHaveLength(2)
  expect(server.calls).toEqual([])
})
