import { act, render } from '@testing-library/react'
import * as React from 'react'
import { describe, expect, it, vi } from 'vitest'
import { fakeServer } from '../../core/src/testing/server'
import { useTree } from './index'
import { Rows, parse, shown } from './testing/render-tree'

const { Activity, Suspense } = React
const never = new Promise(() => {})

function Sibling({ isHidden }) {
  if (isHidden) throw never
  return null
}

const HIDERS = {
  Suspense: ({ isHidden, children }) => (
    <Suspense>
      {children}
      <Sibling isHidden={isHidden} />
    </Suspense>
  ),
  ...(Activity && {
    Activity: ({ isHidden, children }) => (
      <Activity mode={isHidden ? 'hidden' : 'visible'}>{children}</Activity>
    ),
  }),
}

describe.each(Object.entries(HIDERS))('store.load, while %s hides the tree', (_, Hider) => {
  /** `a` is expanded and has loaded `old`. `b` is collapsed and not loaded. */
  async function renderHideable() {
    const { requests, loadChildren } = fakeServer()
    const options = { data: parse('a? b?'), defaultExpandedKeys: ['a'], loadChildren }
    const views = []
    function App() {
      const tree = useTree(options)
      views.push(tree)
      return <Rows tree={tree} />
    }
    const page = (isHidden: boolean) => (
      <Hider isHidden={isHidden}>
        <App />
      </Hider>
    )
    const { rerender } = render(page(false))
    const answer = (children: string) => act(() => requests.at(-1).answer(parse(children)))
    await answer('old')
    const setHidden = (isHidden: boolean) => act(async () => rerender(page(isHidden)))
    return { store: views[0].store, answer, setHidden }
  }

  it('finishes a reload once the tree shows', async () => {
    const { store, answer, setHidden } = await renderHideable()
    const onDone = vi.fn()
    await act(async () => void store.load('a').then(onDone))
    await setHidden(true)
    await setHidden(false)
    await answer('new')
    expect([shown(), shown('[data-loading]'), onDone.mock.calls.length]).toEqual(['a new b', '', 1])
  })

  it('finishes the load of a collapsed branch once the tree shows', async () => {
    const { store, answer, setHidden } = await renderHideable()
    await act(async () => void store.load('b'))
    await setHidden(true)
    await setHidden(false)
    await answer('x')
    expect(store.tree.getNode('x')?.parent.key).toBe('b')
  })

  it('makes a reload that was asked for meanwhile', async () => {
    const { store, answer, setHidden } = await renderHideable()
    await setHidden(true)
    await act(async () => void store.load('a'))
    await setHidden(false)
    await answer('new')
    expect(shown()).toBe('a new b')
  })
})
