import { listen } from '../binding/effects'
import { reserve } from '../dom/default-action'

/**
 * Reserves Escape whenever `isWanted` says so. Dialog libraries listen for it on the document, on
 * its way down, and only the window hears it sooner. The widget's own handler then acts on it,
 * after the user's, and stops it from going back up.
 */
export function reserveEscape(
  near: Element,
  isWanted: (event: KeyboardEvent) => boolean | undefined,
): () => void {
  return listen(near.ownerDocument.defaultView!, {
    keydown: (event) => event.key === 'Escape' && isWanted(event) && reserve(event),
  })
}
