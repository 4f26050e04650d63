import { act, cleanup, render } from '@testing-library/react'
import { StrictMode } from 'react'
import { renderToString } from 'react-dom/server'
import { afterEach, expect, it, vi } from 'vitest'
import { lists } from '../../../widget-tests/testing/popup-screen'
import { watchConsole } from '../../core/src/testing/page'
import { serverCases } from './testing/popup-server-cases'

afterEach(cleanup)

it.each(serverCases)('%s hydrates without a warning', async (_, widget, _markup, shown) => {
  const page = <StrictMode>{widget}</StrictMode>
  const container = document.body.appendChild(document.createElement('div'))
  const lines = watchConsole()
  container.innerHTML = renderToString(page)
  // With a document about, React 18 warns of layout effects. A server has none: see its own test.
  lines.length = 0
  const onRecoverableError = vi.fn()
  await act(async () => render(page, { container, hydrate: true, onRecoverableError }))
  expect([onRecoverableError.mock.calls, lists(), lines]).toEqual([[], shown, []])
})
