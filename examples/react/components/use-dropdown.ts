import { autoUpdate, flip, offset, size, useFloating } from '@floating-ui/react-dom'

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
  const { refs, floatingStyles } = useFloating({
    placement: 'bottom-start',
    strategy: 'fixed',
    middleware,
    whileElementsMounted: autoUpdate,
  })
  return { setAnchor: refs.setReference, setPopup: refs.setFloating, style: floatingStyles }
}
