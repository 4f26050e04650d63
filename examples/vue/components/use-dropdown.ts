import { autoUpdate, flip, offset, size, useFloating } from '@floating-ui/vue'
import { shallowRef } from 'vue'

const middleware = [
  offset(6),
  flip(),
  size({
    apply({ rects, elements }) {
      elements.floating.style.width = `${rects.reference.width}px`
    },
  }),
]

/** Keeps a popup below its anchor and as wide, or above it when there is no room. */
export function useDropdown() {
  const anchor = shallowRef()
  const popup = shallowRef()
  const { floatingStyles } = useFloating(anchor, popup, {
    placement: 'bottom-start',
    strategy: 'fixed',
    middleware,
    whileElementsMounted: autoUpdate,
  })
  // Functions, since a template would unwrap the refs before a props getter saw them.
  return {
    setAnchor: (element: unknown) => (anchor.value = element),
    setPopup: (element: unknown) => (popup.value = element),
    style: floatingStyles,
  }
}
