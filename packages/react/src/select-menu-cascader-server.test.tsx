// @vitest-environment node
import { renderToString } from 'react-dom/server'
import { afterEach, expect, it, vi } from 'vitest'
import { serverCases } from './testing/popup-server-cases'

afterEach(() => void vi.restoreAllMocks())

it.each(serverCases)('renders %s with no DOM and no warning', (_, widget, markup) => {
  const error = vi.spyOn(console, 'error')
  expect(renderToString(widget)).toContain(markup)
  expect(error).not.toHaveBeenCalled()
})
