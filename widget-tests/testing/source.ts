import { onTestFinished, vi } from 'vitest'
import type { Item } from '../../packages/core/src/testing/notation'
import { sourceServer, type ServerOptions } from '../../packages/core/src/testing/source-server'
import { act } from './harness'

/** A server with two items a page, and the options that put a widget on it. A more row is `…`. */
export function serve(tree: string | Item[], serverOptions?: ServerOptions) {
  const server = sourceServer(tree, serverOptions)
  return {
    server,
    options: { source: server.source, data: undefined, moreLabel: '…' },
    async answer(...names: string[]) {
      for (const name of names) await act(() => server.call(name).answer())
    },
    fail: (name: string) => act(() => server.call(name).fail(new Error('Offline'))),
  }
}

/** Gives a function that reports each watched element as in view. */
export function watchView() {
  const observers = new Set<() => void>()
  vi.stubGlobal('IntersectionObserver', function (report: (entries: object[]) => void) {
    const entries: object[] = []
    const tell = () => report(entries)
    observers.add(tell)
    return {
      observe: (target: Element) =>
        entries.push({ target, isIntersecting: true, boundingClientRect: {} }),
      disconnect: () => observers.delete(tell),
    }
  })
  onTestFinished(() => void vi.unstubAllGlobals())
  return () => act(() => [...observers].forEach((tell) => tell()))
}

export function stopTimers(): void {
  vi.useRealTimers()
  vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] })
}

/** Lets the pause after typing go by, and whatever else waits for a timer. */
export const pause = () => act(() => vi.advanceTimersByTime(1000))

export const said = () => document.querySelector('[aria-live]')!.textContent.trim()
