import { QueryClient, useQuery } from '@tanstack/react-query'
import { act, render, waitFor } from '@testing-library/react'
import { StrictMode } from 'react'
import { describe, expect, it, onTestFinished } from 'vitest'
import { ModelServer } from '../../core/src/editing/testing/model-server'
import { settled } from '../../core/src/testing/server'
import { useEditableTree } from './index'
import { Rows, parse, shown } from './testing/render-tree'

const queryKey = ['files']

/** The manual's two recipes, on a server whose saves the test ends. */
async function renderSaving(recipe: 'invalidate' | 'cancel') {
  const client = new QueryClient()
  onTestFinished(() => client.clear())
  const server = new ModelServer(parse('a b c'))
  const saves: ((isAccepted: boolean) => void)[] = []
  const app = { tree: undefined, data: undefined, delay: undefined }
  const record = (latest) => Object.assign(app, latest)
  async function queryFn() {
    const data = server.data()
    await app.delay
    return data
  }
  async function save(edits) {
    if (!(await new Promise((resolve) => saves.push(resolve)))) throw new Error('Refused.')
    server.apply(edits)
  }
  function App() {
    const { data } = useQuery({ queryKey, queryFn }, client)
    const tree = useEditableTree({
      data,
      immutable: true,
      onEdit: (edits) => save(edits).then(() => client[`${recipe}Queries`]({ queryKey })),
      onEditError() {},
      onDataChange: (data) => recipe === 'cancel' && client.setQueryData(queryKey, data),
    })
    record({ tree, data })
    return <Rows tree={tree} />
  }
  render(
    <StrictMode>
      <App />
    </StrictMode>,
  )
  /** The cache tells its components in a later task. */
  async function step(run: (editor) => unknown) {
    await act(async () => (run(app.tree.editor), settled()))
    await waitFor(() => expect(app.data ?? null).toBe(client.getQueryData(queryKey)))
  }
  await step(() => {})
  return {
    step,
    server,
    end: (isAccepted: boolean) => step(() => saves.shift()!(isAccepted)),
    /** Starts a fetch, and gives the function that lets its answer arrive. */
    refetch() {
      let arrive: () => void
      app.delay = new Promise<void>((resolve) => (arrive = resolve))
      void client.refetchQueries({ queryKey })
      app.delay = undefined
      return () => step(arrive)
    },
  }
}

describe.each(['invalidate', 'cancel'] as const)('saving, and then calling %sQueries', (recipe) => {
  it('keeps the history, and takes back only what is refused', async () => {
    const { step, end } = await renderSaving(recipe)
    await step((editor) => editor.move(['a'], { after: 'c' }))
    await step((editor) => editor.remove(['b']))
    await end(true)
    expect(shown()).toBe('c a')
    await end(false)
    expect([shown(), shown('[data-pending]')]).toEqual(['b c a', ''])
    await step((editor) => editor.undo())
    await end(true)
    expect(shown()).toBe('a b c')
  })

  it('is not reversed by a fetch that began before', async () => {
    const { step, end, refetch, server } = await renderSaving(recipe)
    server.apply([{ type: 'move', keys: ['a'], parentKey: null }])
    const arrive = refetch()
    await step((editor) => editor.remove(['a']))
    await end(true)
    await arrive()
    expect(shown()).toBe('b c')
  })

  it("shows someone else's change below a step that is pending", async () => {
    const { step, end, refetch, server } = await renderSaving(recipe)
    await step((editor) => editor.remove(['a']))
    server.apply([{ type: 'insert', items: parse('x'), parentKey: null }])
    await refetch()()
    expect(shown()).toBe('b c x')
    await end(false)
    expect(shown()).toBe('a b c x')
  })
})
