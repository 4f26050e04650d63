import { act, fireEvent, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import * as React from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { describe, expect, it, vi } from 'vitest'
import { watchLeaks } from '../../core/src/testing/leaks'
import { fakeServer } from '../../core/src/testing/server'
import { useTree } from './index'
import {
  OPEN,
  Rows,
  Tree,
  checked,
  fakeLayout,
  parse,
  renderEditable,
  renderTree,
  row,
  shown,
  watchConsole,
} from './testing/render-tree'

const { Activity, Suspense, startTransition, useEffect, useLayoutEffect, useState } = React

describe('hydration', () => {
  it('of two trees with the same keys repeats no id and warns of nothing', async () => {
    const options = { data: parse('a(b c)'), checkable: true, defaultCheckedKeys: ['b'], ...OPEN }
    const page = (
      <>
        <Tree {...options} />
        <Tree {...options} rowHeight={20} />
      </>
    )
    const host = document.body.appendChild(document.createElement('div'))
    const lines = watchConsole()
    host.innerHTML = renderToString(page)
    // With a DOM present, React 18's server warns of layout effects. A real server has none.
    lines.length = 0
    const ids = () => [...host.querySelectorAll('li')].map(({ id }) => id)
    const served = ids()
    expect([new Set(served).size, checked()]).toEqual([6, 'b b'])

    const root = await act(() => hydrateRoot(host, page))
    await userEvent.click(host.querySelectorAll('li')[5])
    expect([ids(), checked(), lines]).toEqual([served, 'b a b c', []])
    act(() => root.unmount())
    host.remove()
  })
})

describe('a transition that suspends', () => {
  function renderSuspending() {
    const [before, after] = [parse('a(b) c'), parse('a(b x)')]
    const app = { isReady: false }
    const ready = new Promise((resolve) => (app.resolve = resolve))
    function Details({ data }) {
      if (data === after && !app.isReady) throw ready
      return null
    }
    function App() {
      const [data, setData] = useState(before)
      const tree = useTree({ data, checkable: true })
      useEffect(() => void Object.assign(app, { store: tree.store, setData }), [tree.store])
      return (
        <>
          <Rows tree={tree} />
          <Details data={data} />
        </>
      )
    }
    render(
      <Suspense>
        <App />
      </Suspense>,
    )
    return {
      store: app.store,
      start: () => act(async () => startTransition(() => app.setData(after))),
      discard: () => act(async () => app.setData(before)),
      finish: () => act(async () => app.resolve((app.isReady = true))),
    }
  }

  it('leaves the old rows working, and takes what was done to them along', async () => {
    const { start, finish, store } = renderSuspending()
    await start()
    await userEvent.keyboard('{Tab}{ArrowRight}{End} ')
    expect([shown(), checked(), store.tree.getNode('x')]).toEqual(['a b c', 'c', null])
    await finish()
    expect([shown(), store.getCheckedKeys(), store.focusedKey]).toEqual(['a b x', ['c'], 'a'])
  })

  it('leaves no trace when it is discarded', async () => {
    const { start, discard, store } = renderSuspending()
    const listener = vi.fn()
    const { tree } = store
    const [first] = store.getRows()
    store.subscribe(listener)
    await start()
    await discard()
    expect(store.tree).toBe(tree)
    expect(store.getRows()[0]).toBe(first)
    expect([shown(), listener.mock.calls]).toEqual(['a c', []])
  })
})

describe('mounting', () => {
  it('under StrictMode makes one request for a branch, and one call for an action', async () => {
    const { requests, loadChildren } = fakeServer()
    const onCheckedKeysChange = vi.fn()
    const { enter } = renderTree('a?', {
      loadChildren,
      defaultExpandedKeys: ['a'],
      checkable: true,
      onCheckedKeysChange,
    })
    await act(() => requests[0].answer(parse('b')))
    await enter(' ')
    expect([checked(), requests.length, onCheckedKeysChange.mock.calls.length]).toEqual([
      'a b',
      1,
      1,
    ])
  })

  it("shows what a child's layout effect does to the store", () => {
    function Opener({ store, data }) {
      useLayoutEffect(() => store.expand('all'), [store, data])
      return null
    }
    function App({ data }) {
      const tree = useTree({ data })
      return (
        <>
          <Rows tree={tree} />
          <Opener store={tree.store} data={data} />
        </>
      )
    }
    const { rerender } = render(<App data={parse('a(b)')} />)
    expect(shown()).toBe('a b')
    rerender(<App data={parse('x(y)')} />)
    expect(shown()).toBe('x y')
  })

  it.skipIf(!Activity)('again in an Activity keeps the state and resumes loading', async () => {
    const { requests, loadChildren } = fakeServer()
    const data = parse('a? b')
    const page = (mode) => (
      <Activity mode={mode}>
        <Tree data={data} checkable loadChildren={loadChildren} />
      </Activity>
    )
    const { rerender } = render(page('visible'))
    await userEvent.keyboard('{Tab}{ArrowRight}{End} ')
    await act(async () => rerender(page('hidden')))
    expect(requests[0].signal.aborted).toBe(true)
    await act(async () => rerender(page('visible')))
    await act(() => requests.at(-1).answer(parse('c')))
    expect([shown(), checked()]).toEqual(['a c b', 'b'])
  })
})

describe('unmounting', () => {
  it('leaves no listener, timer, observer, request or live region', async () => {
    fakeLayout()
    const held = watchLeaks()
    const { requests, loadChildren } = fakeServer()
    const { unmount } = renderEditable('a? b', {
      rowHeight: 20,
      loadChildren,
      defaultExpandedKeys: ['a'],
    })
    fireEvent.pointerDown(row('b'), { pointerType: 'touch', button: 0 })
    expect(held()).toEqual(
      expect.arrayContaining([
        'observer',
        'timer',
        'scroll listener',
        'resize listener',
        'pointermove listener',
      ]),
    )
    await act(async () => unmount())
    expect([held(), requests[0].signal.aborted, screen.queryByRole('status')]).toEqual([
      [],
      true,
      null,
    ])
  })
})
