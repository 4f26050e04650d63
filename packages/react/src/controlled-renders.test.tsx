import { render } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { useState } from 'react'
import { expect, it, vi } from 'vitest'
import { useTree } from './index'
import { Rows, checkbox, checked, parse } from './testing/render-tree'

const data = parse('a b')

it.each([
  ['click', () => userEvent.click(checkbox('a'))],
  ['Space', () => userEvent.keyboard(' ')],
])('renders once for a controlled check of the focused row by %s', async (_, check) => {
  const onRender = vi.fn()
  function App() {
    const [checkedKeys, onCheckedKeysChange] = useState([])
    onRender()
    return <Rows tree={useTree({ data, checkable: true, checkedKeys, onCheckedKeysChange })} />
  }
  render(<App />)
  await userEvent.tab()
  for (const expected of ['a', '']) {
    onRender.mockClear()
    await check()
    expect([checked(), onRender.mock.calls.length]).toEqual([expected, 1])
  }
})
