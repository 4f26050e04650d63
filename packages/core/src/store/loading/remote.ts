/** How a source's requests stand, apart from those that a row shows. */
export interface SourceState {
  /** Whether the roots are being fetched. */
  readonly loading: boolean
  /** What fetching the roots, or the paths of a value, failed with; otherwise undefined. */
  readonly error: unknown
  /** Whether the rows are still those from before the current `filter`. */
  readonly searching: boolean
  /** What the search for the current `filter` failed with; otherwise undefined. */
  readonly searchError: unknown
}
