import { expect, type Locator, type Page } from '@playwright/test'

export interface Point {
  x: number
  y: number
}

/** A mouse or a finger. Both give the browser real input, not events made by a script. */
export interface Pointer {
  down(point: Point): Promise<void>
  move(point: Point): Promise<void>
  up(): Promise<void>
  /** Starts to drag a row. */
  pickUp(row: Locator): Promise<void>
}

/** A point `down` of the way down an element, and `across` pixels from where its text starts. */
export function pointIn(element: Locator, down = 0.5, across = 200): Promise<Point> {
  return element.evaluate(
    (element, { down, across }) => {
      const { left, right, top, height } = element.getBoundingClientRect()
      return {
        x: element.matches(':dir(rtl)') ? right - across : left + across,
        y: top + height * down,
      }
    },
    { down, across },
  )
}

export async function mouse(page: Page): Promise<Pointer> {
  const pointer: Pointer = {
    async down({ x, y }) {
      await page.mouse.move(x, y)
      await page.mouse.down()
    },
    move: ({ x, y }) => page.mouse.move(x, y),
    up: () => page.mouse.up(),
    async pickUp(row) {
      await pointer.down(await pointIn(row))
      await pointer.move(await pointIn(row, 0.5, 220))
      await expect(row).toHaveAttribute('data-dragging')
    },
  }
  return pointer
}

export async function touch(page: Page): Promise<Pointer> {
  const session = await page.context().newCDPSession(page)
  async function send(type: 'touchStart' | 'touchMove' | 'touchEnd', ...touchPoints: Point[]) {
    await session.send('Input.dispatchTouchEvent', { type, touchPoints })
  }
  const pointer: Pointer = {
    down: (point) => send('touchStart', point),
    move: (point) => send('touchMove', point),
    up: () => send('touchEnd'),
    async pickUp(row) {
      await pointer.down(await pointIn(row))
      await expect(row).toHaveAttribute('data-dragging')
      // The browser reports no movement until a finger has left the spot that it came down on.
      await pointer.move(await pointIn(row, 0.5, 230))
    },
  }
  return pointer
}
