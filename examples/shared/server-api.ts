// The browser's side of the back end, which `examples/server/README.md` describes.
import { createTreeSource, type Edit, type SourceState } from 'espalier'
import type { Entry, GivenId, Page } from './entries'

/** Ask the server to misbehave. */
export interface Switches {
  isSlow?: boolean
  isFailing?: boolean
}

interface RequestOptions {
  query?: Record<string, string>
  body?: object
  signal?: AbortSignal
}

export function connect(tree: string, { isSlow, isFailing }: Switches = {}) {
  async function request<Answer>(what: string, { query, body, signal }: RequestOptions) {
    const parameters = new URLSearchParams(query)
    if (isSlow) parameters.set('delay', '1500')
    if (isFailing) parameters.set('fail', 'true')
    const response = await fetch(`/api/trees/${encodeURIComponent(tree)}/${what}?${parameters}`, {
      method: body ? 'POST' : 'GET',
      headers: body && { 'Content-Type': 'application/json' },
      body: JSON.stringify(body),
      signal,
    })
    if (response.ok) return (await response.json()) as Answer
    const refusal = await response.json().catch(() => undefined)
    throw new Error(refusal?.error ?? `The server answered ${response.status}.`)
  }

  const source = createTreeSource<Entry>({
    loadChildren: (parent, { cursor, signal }) =>
      request<Page>('children', {
        query: { parent: parent?.id ?? '', cursor: String(cursor ?? '') },
        signal,
      }),
    loadPaths: (ids, { signal }) => request<Entry[][]>('paths', { body: { ids }, signal }),
    search: (text, { signal }) => request<Entry[][]>('search', { query: { text }, signal }),
  })

  /** Gives the ids that the server chose for drafts, as edits for `editor.receive`. */
  const save = (edits: Edit<Entry>[]) => request<GivenId[]>('edits', { body: { edits } })

  return { source, save }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

export function describeSource(state: SourceState, isEmpty: boolean) {
  const error = state.searchError ?? state.error
  if (error !== undefined) return { text: messageOf(error), isError: true }
  if (state.searching) return { text: 'Searching…' }
  if (state.loading) return { text: 'Loading…' }
  return { text: isEmpty ? 'Nothing found' : '' }
}
