import { act, render } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { StrictMode, useState } from 'react'
import { describe, expect, it } from 'vitest'
import { useEditableTree } from './index'
import { OPEN, Rows, checked, focused, parse, renderEditable, shown } from './testing/render-tree'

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
