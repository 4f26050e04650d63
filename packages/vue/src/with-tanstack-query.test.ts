import { QueryClient, useQuery } from '@tanstack/vue-query'
import userEvent from '@testing-library/user-event'
import { render, waitFor } from '@testing-library/vue'
import { describe, expect, it, onTestFinished } from 'vitest'
import { nextTick, toRaw } from 'vue'
import { fakeServer } from '../../core/src/testing/server'
import { useEditableTree } from './index'
import { OPEN, checkbox, checked, parse, shown, toggle, treeComponent } from './testing/render-tree'

const queryKey = ['roots']

/** An editable tree whose data is a query, which is deeply read-only. Edits go into the cache. */
async function renderQuery(first: string, options) {
  const client = new QueryClient()
  onTestFinished(() => client.clear())
  const { requests, loadChildren } = fakeServer()
  let [onServer, data, tree] = [first]
  function useIt() {
    data = useQuery({ queryKey, queryFn: async () => parse(onServer) }, client).data
    const onDataChange = (next) => client.setQueryData(queryKey, next)
    tree = useEditableTree({ data, onDataChange, loadChildren, checkable: true, ...options })
    return tree
  }
  render(treeComponent(useIt))
  /** The cache tells its components in a later task. */
  async function caughtUp() {
    await waitFor(() =>
      expect(toRaw(data.value) ?? null).toBe(toRaw(client.getQueryData(queryKey))),
    )
    await nextTick()
  }
  await caughtUp()
  return {
    state: tree.state,
    cached: () => client.getQueryData(queryKey),
    async edit(run) {
      run(tree.editor)
      await caughtUp()
    },
    async refetch(next: string) {
      onServer = next
      await client.refetchQueries({ queryKey })
      await caughtUp()
    },
    async open(key: string, children: string) {
      await userEvent.click(toggle(key))
      await requests.at(-1).answer(parse(children))
    },
  }
}

describe.each([false, true])('a query as data, with immutable: %s', (immutable) => {
  it('undoes and redoes edits that came back through setQueryData', async () => {
    const { edit, state, cached } = await renderQuery('a(b c) d', { immutable, ...OPEN })
    await edit((editor) => editor.move(['b'], { after: 'd' }))
    await edit((editor) => editor.remove(['c']))
    expect([shown(), state.canUndo]).toEqual(['a d b', true])
    await edit((editor) => editor.undo())
    await edit((editor) => editor.undo())
    expect([shown(), cached(), state.canUndo]).toEqual(['a b c d', parse('a(b c) d'), false])
    await edit((editor) => editor.redo())
    expect(shown()).toBe('a c d b')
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
