// Drags that the desktop runs, and the system's clipboard, neither of which a driver can imitate.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { mountPanes, type Pane } from '../../hosts/panes'
import { eventually, expect, test as base } from '../testing/fixtures'

const ROW = '[role=treeitem]'

interface Panes {
  show(left: Pane, right: Pane): Promise<void>
  /** Moves there, and keeps moving a little until something on the page matches. */
  dragTo(selector: string, name: string | undefined, down: number, until: string): Promise<void>
  pickUp(name: string): Promise<void>
  expectOutline(outline: string): Promise<void>
}

const test = base.extend<Panes & { xdotool(...args: string[]): Promise<unknown> }>({
  async xdotool({ desktop }, use) {
    await use((...args) => desktop.run('xdotool', ...args))
    await desktop.run('xdotool', 'mouseup', '1', 'keyup', 'ctrl')
  },
  show: ({ tab, driver, baseURL }, use) =>
    use(async (left, right) => {
      await tab.open('tree')
      await mountPanes(driver.evaluate, baseURL!.includes('/vue/') ? 'vue' : 'react', left, right)
    }),
  dragTo: ({ tab, xdotool }, use) =>
    use(async (selector, name, down, until) => {
      async function move() {
        await tab.moveTo(selector, name, down)
        await xdotool('mousemove_relative', '12', '0')
        return tab.page.text(until)
      }
      await eventually(move, until).not.toBeNull()
      // Chromium tells the desktop that a drop is welcome one move late.
      await move()
      await move()
    }),
  pickUp: ({ tab, xdotool, dragTo }, use) =>
    use(async (name) => {
      await tab.moveTo(ROW, name)
      await xdotool('mousedown', '1')
      await dragTo(ROW, name, 0.5, '[data-dragging]')
    }),
  expectOutline: ({ driver }, use) =>
    use((outline) => eventually(() => driver.evaluate('outline()')).toBe(outline)),
})

for (const getDragData of [undefined, true]) {
  test(`rows move and are copied between trees${getDragData ? ', by the browser’s own drag' : ''}`, async ({
    tab,
    show,
    pickUp,
    dragTo,
    xdotool,
    expectOutline,
  }) => {
    await show({ data: 'a(b) c d', copyItem: true, getDragData }, { data: 'x(y)' })
    await pickUp('a')
    await dragTo(ROW, 'x', 0.5, '#right [data-drop=into]')
    await xdotool('mouseup', '1')
    await expectOutline('c d | x(y a(b))')
    await tab.expectActive('a')

    await pickUp('c')
    await xdotool('keydown', 'ctrl')
    await dragTo(ROW, 'x', 0.1, '#right [data-drop=before][data-drop-effect=copy]')
    await xdotool('mouseup', '1')
    await expectOutline('c d | c+ x(y a(b))')
    await xdotool('keyup', 'ctrl')

    await pickUp('d')
    await dragTo(ROW, 'c', 0.2, '#left [data-drop=before]')
    await xdotool('key', 'Escape')
    await tab.expectNames('[data-drop], [data-dragging]', [])
    await xdotool('mouseup', '1')
    await expectOutline('c d | c+ x(y a(b))')
  })
}

test('rows go out to a drop zone, and text comes in', async ({
  tab,
  show,
  pickUp,
  dragTo,
  xdotool,
  expectOutline,
}) => {
  await show({ data: 'a b', getDragData: true }, { data: 'x', onDropData: true })
  await pickUp('a')
  await dragTo('#zone', undefined, 0.5, '#zone[data-over]')
  await xdotool('mouseup', '1')
  await eventually(() => tab.page.text('#zone')).toBe('a')
  await tab.expectNames('[data-dragging]', [])

  await tab.moveTo('#note')
  await xdotool('mousedown', '1')
  await dragTo('#note', undefined, 0.5, '#note[data-dragged]')
  await dragTo(ROW, 'x', 0.2, '[data-drop=before]')
  await xdotool('mouseup', '1')
  await expectOutline('a b | <b>note</b> x')
})

test('a file is dropped from another program', async ({
  engine,
  desktop,
  tab,
  show,
  dragTo,
  xdotool,
  expectOutline,
}) => {
  test.skip(engine === 'webkit', 'WebKitGTK gives a page no dropped file.')
  await show({ data: 'a(b)', onDropData: true }, { data: '' })
  await tab.moveTo(ROW, 'a')
  const file = join(desktop.home, '<img src=x>.txt')
  writeFileSync(file, 'text')
  const source = fileURLToPath(new URL('../testing/file-source.py', import.meta.url))
  expect(await (await desktop.start('/usr/bin/python3', source, file)).firstLine).toBe('shown')
  await xdotool('mousemove', '1150', '750', 'mousedown', '1', 'mousemove', '1120', '720')
  await dragTo(ROW, 'a', 0.5, '[data-drop=into]')
  await xdotool('mouseup', '1')
  await expectOutline('a(b <img src=x>.txt) |')
  await tab.expectNames('[data-drop], img', [])
})

test('the clipboard takes rows to another tree, data out, and text in', async ({
  tab,
  driver,
  show,
  expectOutline,
}) => {
  await show({ data: 'a b', getDragData: true }, { data: 'x', onDropData: true })
  async function pressOn(selector: string, name: string, ...keys: string[]) {
    await tab.click(selector, name)
    await tab.press(...keys)
  }
  await pressOn(ROW, 'a', 'ctrl+x')
  await pressOn(ROW, 'x', 'ctrl+v')
  await expectOutline('b | x a')
  await pressOn(ROW, 'b', 'ctrl+c')
  await pressOn('textarea', 'Text', 'ctrl+v')
  await eventually(() => driver.evaluate(`document.querySelector('textarea').value`)).toBe('b')
  await tab.press('z', 'ctrl+a', 'ctrl+c')
  await pressOn(ROW, 'x', 'ctrl+v')
  await expectOutline('b | x bz a')
})
