import type { Key } from '../index'
import type { Item } from './notation'

export interface Request {
  key: Key
  signal: AbortSignal
  /** True until it has been answered or failed. */
  isOpen: boolean
  answer(items: unknown): Promise<void>
  fail(error: unknown): Promise<void>
}

/** Waits until every promise that can settle has done so. */
export const settled = (): Promise<void> => new Promise((resolve) => setImmediate(resolve))

/** A `loadChildren` whose requests the test answers itself, in any order. */
export function fakeServer() {
  const requests: Request[] = []
  const loadChildren = (item: Item, { signal }: { signal: AbortSignal }) =>
    new Promise<Item[]>((resolve, reject) => {
      const end = (settle: (outcome: never) => void) => (outcome: unknown) => {
        request.isOpen = false
        settle(outcome as never)
        return settled()
      }
      const request = {
        key: item.key!,
        signal,
        isOpen: true,
        answer: end(resolve),
        fail: end(reject),
      }
      requests.push(request)
    })
  return { requests, loadChildren }
}
