/** What the tests learn of a page. It runs inside it, so it uses nothing from outside itself. */
export function installProbe() {
  const textOf = (element: Element) =>
    (element.querySelector('.label, strong') ?? element).textContent.trim()

  function nameOf(element: Element): string {
    const label = (element as HTMLInputElement).labels?.[0]
    if (element === document.body) return '<body>'
    return element.getAttribute('aria-label') ?? textOf(label ?? element)
  }

  /** The element with focus, or the row that it points at. */
  function active(): Element {
    const id = document.activeElement!.getAttribute('aria-activedescendant')
    return (id && document.getElementById(id)) || document.activeElement!
  }

  const all = (selector: string) => [...document.querySelectorAll(selector)]
  const find = (selector: string, name?: string) =>
    all(selector).find((element) => name === undefined || nameOf(element) === name)

  /** A point some way down an element, if it is on the screen and nothing covers it. */
  function pointIn(element: Element | undefined, down = 0.5) {
    if (!element) return null
    const { left, top, width, height } = element.getBoundingClientRect()
    const [x, y] = [Math.round(left + width / 2), Math.round(top + height * down)]
    return element.contains(document.elementFromPoint(x, y)) ? { x, y } : null
  }

  const problems: string[] = []
  for (const level of ['warn', 'error'] as const) {
    console[level] = (...args) => problems.push(`${level}: ${args.join(' ')}`)
  }
  addEventListener('error', ({ message }) => problems.push(`uncaught: ${message}`))
  addEventListener('unhandledrejection', ({ reason }) => problems.push(`rejected: ${reason}`))

  const heard = { keyup: 0, pointerup: 0, pointerdown: 0 }
  for (const type of ['keyup', 'pointerup', 'pointerdown'] as const) {
    addEventListener(type, () => heard[type]++, true)
  }
  let pointer: { x: number; y: number } | null = null
  addEventListener('pointermove', ({ clientX: x, clientY: y }) => (pointer = { x, y }), true)

  let release = () => {}

  const probe = {
    problems: () => problems,
    heard: () => heard,
    pointer: () => pointer,
    /** The name of the active element. */
    active: () => nameOf(active()),
    activeIs: (selector: string) => active().matches(selector),
    isActiveInView: () => [0.1, 0.9].every((down) => pointIn(active(), down)),
    /** The names of the elements that match. */
    names: (selector: string) => all(selector).map(nameOf),
    text: (selector: string) => find(selector)?.textContent.trim() ?? null,
    style: (selector: string, property: string) =>
      getComputedStyle(find(selector)!).getPropertyValue(property),
    focus: (selector: string, name?: string) => (find(selector, name) as HTMLElement).focus(),

    /** Where to click. Popups are placed after they appear, so it must hold for two frames. */
    async pointOf(selector: string, name?: string, down?: number) {
      const before = pointIn(find(selector, name), down)
      for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame)
      const after = pointIn(find(selector, name), down)
      return before?.x === after?.x && before?.y === after?.y ? after : null
    },

    /** Safari, unlike the WebKit of Linux, takes focus away when a button is clicked. */
    clickButtonsAsSafari() {
      addEventListener('mousedown', (event) => {
        if (
          event.defaultPrevented ||
          !(event.target as Element).closest('button:not([tabindex])')
        ) {
          return
        }
        event.preventDefault()
        ;(document.activeElement as HTMLElement).blur()
      })
    },

    /** Keeps the page's requests waiting until `releaseRequests`. */
    holdRequests() {
      const { fetch } = window
      const released = new Promise<void>((resolve) => (release = resolve))
      window.fetch = (...args) => released.then(() => fetch(...args))
    },
    releaseRequests: () => release(),
  }
  Object.assign(window, { probe })
  return probe
}

export type Probe = ReturnType<typeof installProbe>
