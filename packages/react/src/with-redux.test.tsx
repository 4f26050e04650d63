import { configureStore, createSlice } from '@reduxjs/toolkit'
import { act, render } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { StrictMode } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'
import { describe, expect, it } from 'vitest'
import { useEditableTree } from './index'
import { OPEN, Rows, checkbox, checked, parse, shown, watchConsole } from './testing/render-tree'

/** The data and the checked keys are in a slice, so Immer freezes them. */
function renderSlice(items: string, options) {
  const { reducer, actions } = createSlice({
    name: 'files',
    initialState: { data: parse(items), checkedKeys: [] },
    reducers: {
      set: (state, { payload }) => void Object.assign(state, payload),
      renameLast: ({ data }, { payload }) => void (data.at(-1).children.at(-1).label = payload),
      rotate: ({ data }) => void data.push(data.shift()),
    },
  })
  const redux = configureStore({ reducer })
  const views = []
  function App() {
    const dispatch = useDispatch()
    const tree = useEditableTree({
      data: useSelector((state) => state.data),
      checkedKeys: useSelector((state) => state.checkedKeys),
      onDataChange: (data) => dispatch(actions.set({ data })),
      onCheckedKeysChange: (checkedKeys) => dispatch(actions.set({ checkedKeys })),
      checkable: true,
      ...OPEN,
      ...options,
    })
    views.push(tree)
    return <Rows tree={tree} />
  }
  render(
    <StrictMode>
      <Provider store={redux}>
        <App />
      </Provider>
    </StrictMode>,
  )
  const send = (name: string, payload?) => act(() => void redux.dispatch(actions[name](payload)))
  return { send, getState: redux.getState, editor: views.at(-1).editor }
}

describe.each([false, true])('frozen state, with immutable: %s', (immutable) => {
  it('is checked, edited and restored by undo', async () => {
    const lines = watchConsole()
    const { editor, getState } = renderSlice('a(b c) d(e)', { immutable })
    await userEvent.click(checkbox('a'))
    act(() => editor.move(['b'], { into: 'd' }))
    act(() => editor.remove(['a']))
    expect([shown(), checked(), getState().checkedKeys]).toEqual(['d e b', 'b', ['b']])
    expect([getState().data[0].children, getState().checkedKeys].every(Object.isFrozen)).toBe(true)
    act(editor.undo)
    act(editor.undo)
    const { data, checkedKeys } = getState()
    expect([data, checkedKeys.toSorted()]).toEqual([parse('a(b c) d(e)'), ['a', 'b', 'c']])
    expect(lines).toEqual([])
  })

  it('shows what a reducer changes, and keeps the checks', async () => {
    const { send } = renderSlice('a(b c) d(e)', { immutable })
    await userEvent.click(checkbox('b'))
    send('rotate')
    send('renameLast', 'Renamed')
    expect([shown(), checked()]).toEqual(['d e a b Renamed', 'b'])
  })
})

describe('after a reducer has run', () => {
  function readBy(action: string, immutable: boolean): string {
    const read = new Set()
    const getChildren = (item) => (read.add(item.key), item.children)
    const { send } = renderSlice('a(b c) d(e f)', { immutable, getChildren })
    read.clear()
    send(action, 'Renamed')
    return [...read].sort().join(' ')
  }

  it('every item is read again', () => {
    expect(readBy('renameLast', false)).toBe('a b c d e f')
  })

  it('with immutable, only the changed item and those above it are', () => {
    expect([readBy('renameLast', true), shown()]).toEqual(['d f', 'a b c d e Renamed'])
  })

  it('with immutable, an item that has only changed places is not', () => {
    expect([readBy('rotate', true), shown()]).toEqual(['', 'd e f a b c'])
  })
})
