import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query'
import { act, render, waitFor } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { StrictMode } from 'react'
import { describe, expect, it, onTestFinished } from 'vitest'
import { fakeServer } from '../../core/src/testing/server'
import { useEditableTree } from './index'
import { OPEN, Rows, checkbox, checked, parse, shown, toggle } from './testing/render-tree'

const queryKey = ['roots']

/** An editable tree whose data is a query, and whose edits go into the cache. */
async function renderQuery(first: string, options) {
  const client = new QueryClient()
  onTestFinished(() => client.clear())
  const { requests, loadChildren } = fakeServer()
  const app = { onServer: first, tree: undefined, data: undefined }
  const record = (latest) => Object.assign(app, latest)
  function App() {
    const { data } = useQuery({ queryKey, queryFn: async () => parse(app.onServer) })
    const onDataChange = (next) => client.setQueryData(queryKey, next)
    const tree = useEditableTree({ data, onDataChange, loadChildren, checkable: true, ...options })
    record({ tree, data })
    return <Rows tree={tree} />
  }
  render(
    <StrictMode>
      <QueryClientProvider client={client}>
        <App />
      </QueryClientProvider>
    </StrictMode>,
  )
  /** The cache tells its components in a later task. */
  const caughtUp = () => waitFor(() => expect(app.data ?? null).toBe(client.getQueryData(queryKey)))
  await caughtUp()
  return {
    cached: () => client.getQueryData(queryKey),
    state: () => app.tree.state,
    async edit(run) {
      act(() => run(app.tree.editor))
      await caughtUp()
    },
    async refetch(next: string) {
      app.onServer = next
      await act(() => client.refetchQueries({ queryKey }))
      await caughtUp()
    },
    async open(key: string, children: string) {
      await userEvent.click(toggle(key))
      await act(() => requests.at(-1).answer(parse(children)))
    },
  }
}

describe.each([false, true])('a query as data, with immutable: %s', (immutable) => {
  it('undoes and redoes edits that came back through setQueryData', async () => {
    const { edit, state, cached } = await renderQuery('a(b c) d', { immutable, ...OPEN })
    await edit((editor) => editor.move(['b'], { after: 'd' }))
    await edit((editor) => editor.remove(['c']))
    expect([shown(), state().canUndo]).toEqual(['a d b', true])
    await edit((editor) => editor.undo())
    await edit((editor) => editor.undo())
    expect([shown(), cached(), state().canUndo]).toEqual(['a b c d', parse('a(b c) d'), false])
    await edit((editor) => editor.redo())
    expect(shown()).toBe('a c d b')
  })

  it('keeps the history of several edits of which only the last comes back', async () => {
    const { edit } = await renderQuery('a', { immutable })
    await edit((editor) => {
      for (const key of ['x', 'y', 'z']) editor.insert([{ key }], { into: null })
    })
    expect(shown()).toBe('a x y z')
    await edit((editor) => editor.undo())
    expect(shown()).toBe('a x y')
  })

  it('clears the history when a refetch brings something else', async () => {
    const { edit, refetch, state } = await renderQuery('a b', { immutable })
    await edit((editor) => editor.remove(['a']))
    await refetch('a b c')
    expect([shown(), state().canUndo]).toEqual(['a b c', false])
  })

  it('moves a loaded node, with its check, to where a refetch puts it', async () => {
    const { open, refetch } = await renderQuery('docs?', { immutable })
    await open('docs', 'a b')
    await userEvent.click(checkbox('a'))
    await refetch('docs? a')
    expect([shown(), shown('[aria-level="1"]'), checked()]).toEqual(['docs b a', 'docs a', 'a'])
  })

  it('keeps the edits of loaded children when the roots are fetched again', async () => {
    const { open, edit, refetch } = await renderQuery('docs?', { immutable })
    await open('docs', 'a b')
    await edit((editor) => editor.remove(['a']))
    await edit((editor) => editor.update('b', { key: 'b', label: 'Renamed' }))
    await refetch('docs?')
    expect(shown()).toBe('docs Renamed')
  })
})

it('with immutable, reads only the items that a refetch has changed', async () => {
  const read = new Set()
  const getChildren = (item) => (read.add(item.key), item.children)
  const { refetch } = await renderQuery('a(b c) d(e f)', { immutable: true, getChildren, ...OPEN })
  read.clear()
  await refetch('a(b c) d(e g)')
  expect([shown(), read]).toEqual(['a b c d e g', new Set(['d', 'g'])])
})
