/** An element and those around it, from the inside out, through slots and shadow roots. */
export function ancestorsOf(element: Element | null | undefined): HTMLElement[] {
  const ancestors: HTMLElement[] = []
  for (let at = element; at;) {
    ancestors.push(at as HTMLElement)
    const parent = at.parentNode as ShadowRoot | null
    at =
      at.assignedSlot ??
      (parent?.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? parent.host : at.parentElement)
  }
  return ancestors
}

/** For any element of the page: on a form, a field named "matches" would hide the method. */
export function matches(element: Element, selector: string): boolean {
  return Element.prototype.matches.call(element, selector)
}

/** Like `outer.contains(inner)`, but it also looks into slots and shadow roots. */
export function encloses(outer: Element | undefined, inner: Element | null | undefined): boolean {
  return ancestorsOf(inner).includes(outer as HTMLElement)
}
