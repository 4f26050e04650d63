import type { Reactivity } from '../../store/reactivity'

/** What an adapter tells a widget about its framework. */
export interface WidgetHost {
  /** Unique on the page, and the same on server and client. DOM ids start with it. */
  id: string
  /** Renames an event prop, given as React spells it: `onKeyDown`. */
  eventProp?(name: string): string
  reactivity?: Reactivity
}

/** What one render shows, and the way to make its options the widget's own. */
export interface WidgetFrame<View> {
  view: View
  /** Calls nothing back: `settle` does, afterward. */
  commit(): void
}

/** The contract between a widget and a framework adapter. Apps use the hooks instead. */
export interface Widget<Options, View> {
  /** Changes nothing, so a render may be thrown away. */
  render(options: Options): WidgetFrame<View>
  /** Differs whenever the widget has to be rendered again. */
  getVersion(): number
  subscribe(listener: () => void): () => void
  /** Starts loading, and gives the function that lets go of listeners, timers and requests. */
  mount(): () => void
  /** Acts on what has been committed, and calls callbacks and listeners. */
  settle(): void
  /** To be called once the DOM shows the last render: settles, focuses, scrolls and measures. */
  sync(): void
}
