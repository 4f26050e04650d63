import { expect } from '@playwright/test'
import type { Desktop } from './desktop'
import type { Driver } from './drivers'
import { installProbe, type Probe } from './probe'

type Point = { x: number; y: number }
type Remote<T> = {
  [Name in keyof T]: T[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never
}

export type Tab = ReturnType<typeof createTab>

/** Polls more often than Playwright would, since every key and click waits on it. */
export const eventually = <T>(read: () => T | Promise<T>, message?: string) =>
  expect.poll(read, { message, intervals: [20, 50, 100] })

let visits = 0

/** A page under the desktop's own keyboard and mouse. Each action waits until the page has it. */
export function createTab(desktop: Desktop, driver: Driver, baseURL: string) {
  const xdotool = (...args: unknown[]) => desktop.run('xdotool', ...args.map(String))
  const page = new Proxy({} as Remote<Probe>, {
    get:
      (_, name: string) =>
      (...args: unknown[]) =>
        driver.evaluate(`probe.${name}(${args.map((arg) => JSON.stringify(arg) ?? 'undefined')})`),
  })

  async function send(type: keyof ReturnType<Probe['heard']>, count: number, ...input: unknown[]) {
    const heard = async () => (await page.heard())[type]
    const before = await heard()
    await xdotool(...input)
    await eventually(heard, `the page gets "${input.join(' ')}"`).toBe(before + count)
  }

  /** Where the page's corner is on the screen, learnt by moving the mouse over it. */
  let corner: Point | undefined
  async function findCorner(): Promise<Point> {
    let x = 20
    await eventually(
      async () => (await xdotool('mousemove', (x ^= 1), 800), page.pointer()),
    ).toBeTruthy()
    const { y } = (await page.pointer())!
    // Only the last move ends further down, so no earlier one can be taken for it.
    await xdotool('mousemove', 20, 810)
    await eventually(async () => (await page.pointer())!.y).toBe(y + 10)
    return { x: 20 - (await page.pointer())!.x, y: 800 - y }
  }

  async function moveTo(selector: string, name?: string, down?: number): Promise<void> {
    corner ??= await findCorner()
    let point: Point | null = null
    const look = async () => (point = await page.pointOf(selector, name, down))
    await eventually(look, `${selector} "${name ?? ''}" is in view`).toBeTruthy()
    await xdotool('mousemove', corner.x + point!.x, corner.y + point!.y)
  }

  async function click(selector: string, name?: string, button = 1): Promise<void> {
    await moveTo(selector, name)
    await send('pointerdown', 1, 'mousedown', button)
    await send('pointerup', 1, 'mouseup', button)
  }

  /** Keys have X11's names: `Down`, `Return`, `space`, `shift+Tab`. */
  async function press(...keys: string[]): Promise<void> {
    for (const key of keys) await send('keyup', key.split('+').length, 'key', key)
  }

  return {
    page,
    press,
    click,
    moveTo,
    mouseDown: () => send('pointerdown', 1, 'mousedown', 1),
    mouseUp: () => send('pointerup', 1, 'mouseup', 1),

    /** Loads an example afresh, and clicks its heading: the next Tab goes into the example. */
    async open(route: string): Promise<void> {
      await driver.evaluate(`void (location.protocol === 'http:' && sessionStorage.clear())`)
      await driver.goto(`${baseURL}?visit=${++visits}#${route}`)
      await driver.evaluate(`void (${installProbe})()`)
      await eventually(() => page.text('main > .summary + *')).not.toBeNull()
      await click('h1')
    },

    /** Presses Tab until focus is on an element that matches. */
    async tabTo(selector: string): Promise<void> {
      await eventually(() => page.text(selector), `${selector} is there`).not.toBeNull()
      for (let presses = 0; presses < 20 && !(await page.activeIs(selector)); presses++) {
        await press('Tab')
      }
      expect(await page.activeIs(selector), `Tab reaches ${selector}`).toBe(true)
    },

    /** This element has focus, or the combobox points at it, and it is scrolled into view. */
    async expectActive(name: string): Promise<void> {
      await eventually(page.active).toBe(name)
      await eventually(page.isActiveInView, `"${name}" is in view`).toBe(true)
    },

    expectNames: (selector: string, names: string[]) =>
      eventually(() => page.names(selector), selector).toEqual(names),
  }
}
