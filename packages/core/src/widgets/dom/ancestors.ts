/** An element and those around it, from the inside out, through slots and shadow roots. */
export function ancestorsOf(element: Element | null | undefined): HTMLElement[] {
  const ancestors: HTMLElement[] = []
  for (let at = element; at;) {
    ancestors.push(at as HTMLElement)
    at = at.assignedSlot ?? at.parentElement ?? (at.parentNode as ShadowRoot | null)?.host
  }
  return ancestors
}

/** Like `outer.contains(inner)`, but it also looks into slots and shadow roots. */
export function encloses(outer: Element | undefined, inner: Element | null | undefined): boolean {
  return ancestorsOf(inner).includes(outer as HTMLElement)
}
