import { ancestorsOf, matches } from '../dom/ancestors'

const VISUALLY_HIDDEN =
  'position:fixed;top:0;width:1px;height:1px;overflow:hidden;white-space:nowrap;clip-path:inset(50%)'

/** One region serves all the widgets of a page or a dialog, for as long as there are any. */
const regions = new WeakMap<Element, { region: HTMLElement; users: number; last?: string }>()

/** Where an element's live region goes. While a modal dialog is open, nothing outside is heard. */
export function regionParentOf(element: Element): Element {
  const dialog = ancestorsOf(element).find((each) => matches(each, 'dialog,[aria-modal=true]'))
  return dialog ?? element.ownerDocument.body
}

/** Orca drops an announcement that equals the last, so a repeated one gets a space at its end. */
export function writeTo(region: HTMLElement, words: string): Text {
  const shared = regions.get(region.parentElement!)
  const text = region.ownerDocument.createTextNode(
    words === shared?.last ? `${words}\u00a0` : words,
  )
  if (shared) shared.last = text.data
  region.replaceChildren(text)
  return text
}

/** Gives the live region in `parent`, and the function that lets go of it. */
export function shareRegion(parent: Element): [HTMLElement, () => void] {
  const shared = regions.get(parent) ?? {
    region: parent.ownerDocument.createElement('div'),
    users: 0,
  }
  const { region } = shared
  regions.set(parent, shared)
  shared.users++
  if (region.parentNode !== parent) {
    region.setAttribute('aria-live', 'polite')
    region.style.cssText = VISUALLY_HIDDEN
    parent.append(region)
  }
  const release = (): void => {
    if (--shared.users > 0) return
    regions.delete(parent)
    region.remove()
  }
  return [region, release]
}
