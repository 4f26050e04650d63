// @vitest-environment node
import { renderToString } from 'react-dom/server'
import { expect, it, vi } from 'vitest'
import { sourceServer } from '../../core/src/testing/source-server'
import { useEditableTree, useTree } from './index'
import { Rows, Tree, parse, watchConsole } from './testing/render-tree'

it.each([useTree, useEditableTree])('renders with no DOM, and loads nothing (%#)', (useHook) => {
  const lines = watchConsole()
  const loadChildren = vi.fn()
  const data = parse('a(b c) d?')
  function App() {
    const values = { checkedKeys: ['b'], defaultExpandedKeys: ['a', 'd'] }
    return (
      <Rows tree={useHook({ data, checkable: true, rowHeight: 20, loadChildren, ...values })} />
    )
  }
  const states = renderToString(<App />).match(/(?<=aria-checked=")\w+/g)
  expect(states).toEqual(['mixed', 'true', 'false', 'false'])
  expect([loadChildren.mock.calls, lines]).toEqual([[], []])
})

it('renders the first 50 rows of a windowed tree', () => {
  const data = Array.from({ length: 1000 }, (_, key) => ({ key }))
  expect(renderToString(<Tree data={data} rowHeight={20} />).match(/treeitem/g)).toHaveLength(50)
})

it('asks a source for nothing, and renders the roots that it is given or else a busy tree', () => {
  const server = sourceServer('a(b) c')
  const options = { source: server.source, defaultSelectedKeys: ['b'], defaultExpandedKeys: ['a'] }
  const App = (props) => <Rows tree={useTree({ ...options, ...props })} />
  expect(renderToString(<App filter="b" />)).toMatch(/^<ul [^<]*aria-busy="true"[^<]*<\/ul>$/)
  expect(renderToString(<App data={parse('a? c')} />).match(/treeitem/g)).toHaveLength(2)
  expect(server.calls).toEqual([])
})
