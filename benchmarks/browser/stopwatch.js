const FIRST_EVENTS = ['pointerdown', 'pointerup', 'keydown', 'beforeinput', 'scroll']
const LAST_EVENTS = ['mousedown', 'click', 'keydown', 'input']

/** How many frames in a row must bring no change before the page counts as settled. */
const QUIET_FRAMES = 3

/**
 * Times from an input's first event to the end of its handlers, or of the last change to what
 * `readRows` gives if that is later, with style and layout forced at each. Changes that leave the
 * rows as they were, such as an animation's, do not extend it.
 */
export function createStopwatch(element, readRows) {
  let span = null
  let rows = readRows()
  let quietFrames = 0

  function lap(isHandler) {
    void element.offsetHeight
    const now = performance.now()
    const [before, hasStarted] = [rows, span !== null]
    rows = readRows()
    if (!hasStarted) return
    if (isHandler || rows !== before) {
      span.time = now - span.start
      quietFrames = 0
    }
    // Reading the rows is the stopwatch's own cost.
    span.start += performance.now() - now
  }

  const start = () => (span ??= { start: performance.now(), time: 0 })
  const endHandlers = () => lap(true)
  for (const type of FIRST_EVENTS) addEventListener(type, start, true)
  for (const type of LAST_EVENTS) addEventListener(type, endHandlers)
  // Scroll events do not bubble. A listener added on the way down runs after the app's own.
  addEventListener(
    'scroll',
    ({ target }) => target.addEventListener('scroll', endHandlers, { once: true }),
    true,
  )
  const everything = { subtree: true, childList: true, attributes: true, characterData: true }
  new MutationObserver(() => lap(false)).observe(element, everything)

  /** Waits for the page to settle, and gives the time in ms. */
  async function stop() {
    for (quietFrames = 0; quietFrames < QUIET_FRAMES; quietFrames++) {
      await new Promise(requestAnimationFrame)
    }
    const time = span?.time ?? 0
    span = null
    return time
  }

  return { start, stop }
}
