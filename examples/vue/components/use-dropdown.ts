import { autoUpdate, flip, offset, size, useFloating } from '@floating-ui/vue'
import type { Ref } from 'vue'

type ElementRef = Readonly<Ref<HTMLElement | null>>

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
export function useDropdown(anchor: ElementRef, popup: ElementRef) {
  const { floatingStyles } = useFloating(anchor, popup, {
    placement: 'bottom-start',
    strategy: 'fixed',
    middleware,
    whileElementsMounted: autoUpdate,
  })
  return floatingStyles
}
