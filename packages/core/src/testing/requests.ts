import { same } from './compare'
import type { State } from './model/state'
import { fakeServer, type Request } from './server'

/** A server that holds the store's requests against those which the model has pending. */
export function watchedServer(state: State) {
  const { requests, loadChildren } = fakeServer()
  /** The model's request for each of the store's. */
  const twins = new Map<Request, object>()
  const isLive = (request: Request) => state.pending.get(request.key) === twins.get(request)
  const open = () => requests.filter((request) => request.isOpen)

  function compare(): void {
    for (const request of requests.slice(twins.size)) {
      twins.set(request, (!request.signal.aborted && state.pending.get(request.key)) || {})
    }
    const live = open().filter(({ signal }) => !signal.aborted)
    same('requests not aborted', live, open().filter(isLive))
    same('pending requests', live.length, state.pending.size)
    same('distinct requests', new Set(twins.values()).size, twins.size)
  }

  return { loadChildren, open, isLive, compare }
}
