import { cleanup } from '#framework'
import { afterEach, beforeEach, expect, vi } from 'vitest'
import { resetUser } from './harness'

const warnings: unknown[][] = []
console.warn = console.error = (...args) => void warnings.push(args)

beforeEach(() => {
  // A clock that stands still keeps typed letters one word on a busy machine.
  vi.useFakeTimers({ toFake: ['Date'] })
  resetUser()
})

afterEach(async () => {
  await cleanup()
  vi.useRealTimers()
  vi.restoreAllMocks()
  document.documentElement.dir = ''
  expect(warnings.splice(0), 'nothing in the console').toEqual([])
})
