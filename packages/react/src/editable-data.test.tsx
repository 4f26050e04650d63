import { act, fireEvent, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { StrictMode, useState } from 'react'
import { describe, expect, it, vi } from 'vitest'
import { useEditableTree } from './index'
import {
  OPEN,
  Rows,
  checked,
  focused,
  parse,
  renderEditable,
  row,
  shown,
} from './testing/render-tree'

const input = () => screen.getByRole<HTMLInputElement>('textbox')

describe('renaming', () => {
  it('starts on F2, with the label selected in a named input', async () => {
    await renderEditable('abc').enter('{F2}')
    expect(document.activeElement).toBe(screen.getByRole('textbox', { name: 'Rename abc' }))
    expect(input()).toMatchObject({ value: 'abc', selectionStart: 0, selectionEnd: 3 })
  })

  it.each([
    ['keeps the name on Enter', 'b c{Enter}', 'b c', 1],
    ['drops it on Escape', 'x{Escape}', 'a', 0],
    ['drops a blank name', ' {Enter}', 'a', 0],
    ['makes no edit of the same name', '{Enter}', 'a', 0],
    ["leaves the tree's keys to the input", 'xy{Home}{Delete}{Enter}', 'y', 1],
  ])('%s', async (_, keys, label, edits) => {
    const onDataChange = vi.fn()
    await renderEditable('a b', { onDataChange }).enter('{F2}' + keys)
    expect([focused(), onDataChange.mock.calls.length]).toEqual([label, edits])
  })

  it('keeps the name on a click elsewhere', async () => {
    const { enter, user } = renderEditable('a b')
    await enter('{F2}x')
    await user.click(row('b'))
    expect([shown(), focused()]).toEqual(['x b', 'b'])
  })

  it.each(['Enter', 'Escape'])('leaves %s to a composition', async (key) => {
    await renderEditable('a').enter('{F2}')
    fireEvent.keyDown(input(), { key, isComposing: true })
    fireEvent.keyDown(input(), { key, keyCode: 229 })
    expect(focused()).toBe('<input>')
  })

  it('goes on through new data, and ends if the row goes', async () => {
    const { enter, update } = renderEditable('a b')
    await enter('{F2}x')
    update({ data: parse('b a') })
    expect([focused(), input().value]).toEqual(['<input>', 'x'])
    update({ data: parse('b') })
    expect([focused(), screen.queryByRole('textbox')]).toEqual(['b', null])
  })

  it('starts on a new, hidden row from outside the tree', async () => {
    const { view, user } = renderEditable('a(b)')
    await user.tab()
    act(() => {
      view().editor.insert([{ key: 'new' }], { into: 'a' })
      view().startRename('new')
    })
    await user.keyboard('c{Enter}')
    expect([shown(), focused()]).toEqual(['a b c', 'c'])
  })

  it('writes to name where the item has that, or through withLabel', async () => {
    const { enter, user, update, view } = renderEditable([{ key: 1, name: 'a' }])
    await enter('{F2}b{Enter}')
    expect(view().editor.getData()).toEqual([{ key: 1, name: 'b' }])
    update({ withLabel: (item, label) => ({ ...item, name: label.toUpperCase() }) })
    await user.keyboard('{F2}c{Enter}')
    expect(shown()).toBe('C')
  })

  it('obeys canRename', async () => {
    await renderEditable('a', { canRename: () => false }).enter('{F2}')
    expect(focused()).toBe('a')
  })
})

describe('edited data', () => {
  it('can be passed back, with all three values, and keeps the history', async () => {
    function Owner() {
      const [data, onDataChange] = useState(() => parse('a(b c) d(e)'))
      const [checkedKeys, onCheckedKeysChange] = useState(['b'])
      const [expandedKeys, onExpandedKeysChange] = useState(['a'])
      const [selectedKeys, onSelectedKeysChange] = useState(['b'])
      const values = { checkedKeys, expandedKeys, selectedKeys }
      const callbacks = {
        onDataChange,
        onCheckedKeysChange,
        onExpandedKeysChange,
        onSelectedKeysChange,
      }
      return <Rows tree={useEditableTree({ data, checkable: true, ...values, ...callbacks })} />
    }
    render(<Owner />, { wrapper: StrictMode })
    await userEvent.keyboard('{Tab}{Control>}x{/Control}d{Control>}v{/Control}')
    expect([shown(), focused(), checked()]).toEqual(['a c d e b', 'b', 'b'])
    await userEvent.keyboard('{Delete}{Control>}zz{/Control}')
    expect([shown(), checked()]).toEqual(['a b c d e', 'b'])
  })

  it('stays when the same data is passed again', () => {
    const { view, update } = renderEditable('a b')
    act(() => view().editor.remove(['a']))
    update({ checkable: true })
    expect(shown()).toBe('b')
  })

  it('gives canUndo and canRedo to the component, and loses them with unrelated data', () => {
    const { view, update } = renderEditable('a(b c)', OPEN)
    const history = () => [view().state.canUndo, view().state.canRedo]
    expect(history()).toEqual([false, false])
    act(() => view().editor.remove(['b']))
    expect(history()).toEqual([true, false])
    act(() => view().editor.undo())
    expect(history()).toEqual([false, true])
    update({ data: parse('x') })
    expect(history()).toEqual([false, false])
  })
})
