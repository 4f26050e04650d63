import { mkdirSync, writeFileSync } from 'node:fs'
import type { Locator, Page } from '@playwright/test'
import { mountPanes, type Pane } from '../../hosts/panes'
import { expect, test } from '../../testing/fixtures'
import { mouse, pointIn, touch, type Point } from '../../testing/pointers'

async function show(page: Page, left: Pane, right: Pane) {
  await page.setContent('<!doctype html>')
  await mountPanes((script) => page.evaluate(script), test.info().project.name, left, right)
}

const row = (page: Page, name: string) => page.getByRole('treeitem', { name, exact: true })
const tree = (page: Page, side: string) => page.locator(`#${side} [role=tree]`)
const expectOutline = (page: Page, outline: string) =>
  expect.poll(() => page.evaluate('outline()')).toBe(outline)
const expectSaid = (page: Page, words: string) =>
  expect.poll(() => page.getByRole('status').allTextContents()).toContain(words)

/** The browser's own drag needs a second move before it reports where it is. */
async function nativeMouse(page: Page) {
  const pointer = await mouse(page)
  const { move } = pointer
  pointer.move = async ({ x, y }) => {
    await move({ x: x - 1, y })
    await move({ x, y })
  }
  return pointer
}

const WAYS = [
  ['mouse', mouse, {}],
  ['touch', touch, { getDragData: true }],
  ['the browser’s own drag', nativeMouse, { getDragData: true }],
] as const

for (const [way, usePointer, options] of WAYS) {
  test.describe(way, () => {
    test.use({ hasTouch: usePointer === touch })

    test('moves rows to another tree and back, right to left too', async ({ page }) => {
      await show(page, { data: 'a(b) c', ...options }, { data: 'x(y)', ...options })
      await page.locator('#right').evaluate((pane) => (pane.dir = 'rtl'))
      const pointer = await usePointer(page)
      await pointer.pickUp(row(page, 'a'))
      await pointer.move(await pointIn(row(page, 'c'), 0.8))
      await pointer.move(await pointIn(row(page, 'y'), 0.8, 24))
      await expect(page.locator('[data-drop]')).toHaveText(['y'])
      await pointer.up()
      await expectOutline(page, 'c | x(y a(b))')
      await expect(row(page, 'a')).toBeFocused()
      await expectSaid(page, 'Moved a to position 2 of 2 in x.')

      await pointer.pickUp(row(page, 'y'))
      await pointer.move(await pointIn(row(page, 'c'), 0.2))
      await pointer.up()
      await expectOutline(page, 'y c | x(a(b))')
      await expect(
        page.locator('[data-drop], [data-dragging], [data-kind][draggable]'),
      ).toHaveCount(0)
    })

    test('moves within a tree, and into an empty one', async ({ page }) => {
      await show(page, { data: 'a b', ...options }, { data: '' })
      const pointer = await usePointer(page)
      await pointer.pickUp(row(page, 'a'))
      await pointer.move(await pointIn(row(page, 'b'), 0.8))
      await pointer.up()
      await expectOutline(page, 'b a |')
      await pointer.pickUp(row(page, 'a'))
      await pointer.move(await pointIn(tree(page, 'right')))
      await expect(tree(page, 'right')).toHaveAttribute('data-drop', 'into')
      await pointer.up()
      await expectOutline(page, 'b | a')
    })

    test('says that the other tree has the key', async ({ page }) => {
      await show(page, { data: 'a(k)', ...options }, { data: 'x k' })
      const pointer = await usePointer(page)
      await pointer.pickUp(row(page, 'a'))
      await pointer.move(await pointIn(row(page, 'x'), 0.2))
      await pointer.up()
      await expectSaid(page, 'Cannot add a: this tree already has it, or part of it.')
      await expectOutline(page, 'a(k) | x k')
    })

    test('opens branches and scrolls in the other tree, virtualised', async ({ page }) => {
      const right = { data: { widths: [1, 500] }, defaultExpandedKeys: [], rowHeight: 20 }
      await show(page, { data: 'a', ...options }, right)
      const pointer = await usePointer(page)
      const pane = page.locator('#right')
      await pointer.pickUp(row(page, 'a'))
      await pointer.move(await pointIn(row(page, '0')))
      await expect(row(page, '0.1')).toBeVisible()
      await pointer.move(await pointIn(pane, 0.98))
      await expect.poll(() => pane.evaluate(({ scrollTop }) => scrollTop)).toBeGreaterThan(600)
      await pointer.move(await pointIn(pane, 0.5))
      await pane.evaluate((element) => (element.scrollTop = 4000))
      await pointer.move(await pointIn(row(page, '0.205'), 0.2))
      await expect(row(page, '0.205')).toHaveAttribute('data-drop', 'before')
      await pointer.up()
      await expectSaid(page, 'Moved a to position 206 of 501 in 0.')
      await expect(row(page, 'a')).toBeFocused()
      await expect(row(page, 'a')).toBeInViewport()
    })

    test('follows a row that gets a new key on the way', async ({ page }) => {
      await show(page, { data: 'a b', ...options }, { data: 'x' })
      const pointer = await usePointer(page)
      await pointer.pickUp(row(page, 'a'))
      await pointer.move(await pointIn(row(page, 'x'), 0.2))
      await page.evaluate(
        `panes.left.view.editor.receive([{ type: 'update', key: 'a', item: { key: 7 } }])`,
      )
      await expect(row(page, '7')).toHaveAttribute('data-dragging')
      await pointer.move(await pointIn(row(page, 'x'), 0.8))
      await pointer.up()
      await expectOutline(page, 'b | x 7')
    })

    test('copies from a read-only tree', async ({ page }) => {
      await show(page, { data: 'a b', readOnly: true, copyItem: true, ...options }, { data: 'x' })
      const pointer = await usePointer(page)
      await pointer.pickUp(row(page, 'a'))
      await pointer.move(await pointIn(row(page, 'b'), 0.8))
      await expect(page.locator('[data-drop]')).toHaveCount(0)
      await pointer.move(await pointIn(row(page, 'x'), 0.8))
      await pointer.up()
      await expectOutline(page, 'a b | x a+')
    })
  })
}

test('the key for copying can be pressed and let go during a drag', async ({ page }) => {
  await show(page, { data: 'a b', copyItem: true }, { data: 'x' })
  const key = process.platform === 'darwin' ? 'Alt' : 'Control'
  const pointer = await mouse(page)
  await pointer.pickUp(row(page, 'a'))
  await pointer.move(await pointIn(row(page, 'b'), 0.8))
  for (const [action, count] of [
    ['down', 1],
    ['up', 0],
    ['down', 1],
  ] as const) {
    await page.keyboard[action](key)
    await expect(page.locator('[data-drop-effect=copy]')).toHaveCount(count)
  }
  await pointer.up()
  await expectOutline(page, 'a b a+ | x')
  await expectSaid(page, 'Copied a to position 3 of 3 at the top level.')
})

test('among sorted rows a drop goes into their parent, and all of that is marked', async ({
  page,
}) => {
  await show(page, { data: 'a k' }, { data: 'm(z c(d)) b', sort: true })
  const pointer = await mouse(page)
  await pointer.pickUp(row(page, 'k'))
  await pointer.move(await pointIn(row(page, 'b'), 0.2))
  await expect(tree(page, 'right')).toHaveAttribute('data-drop', 'into')
  await pointer.move(await pointIn(row(page, 'z'), 0.8))
  await expect(page.locator('[data-drop=into]')).toHaveText(['m'])
  await expect(page.locator('[data-drop-within]')).toHaveText(['c', 'd', 'z'])
  await pointer.up()
  await expectSaid(page, 'Moved k to position 2 of 3 in m.')

  await pointer.pickUp(row(page, 'z'))
  await pointer.move(await pointIn(row(page, 'd'), 0.2))
  await expect(row(page, 'c')).toHaveAttribute('data-drop', 'into')
  await pointer.move(await pointIn(row(page, 'k'), 0.2))
  await expect(page.locator('[data-drop], [data-drop-within]')).toHaveCount(0)
})

test('under accordion, a branch that opens on hover stays under the pointer', async ({ page }) => {
  const left = { data: 'a(b c) m(n o p)', accordion: true, defaultExpandedKeys: ['a'] }
  await show(page, left, { data: 'x' })
  const pointer = await mouse(page)
  await pointer.pickUp(row(page, 'b'))
  await pointer.move(await pointIn(row(page, 'm'), 0.5))
  await expect(row(page, 'n')).toBeVisible()
  await expect(page.locator('[data-dragging], [data-drop]')).toHaveText(['b', 'm'])
  await pointer.up()
  await expectOutline(page, 'a(c) m(n o p b) | x')
})

test('a drag under a filter leaves hidden rows in their order, or takes them along', async ({
  page,
}) => {
  await show(page, { data: 'a(k1 b) m(n k2 o)', filter: 'k' }, { data: 'x' })
  const pointer = await mouse(page)
  await pointer.pickUp(row(page, 'a'))
  await pointer.move(await pointIn(row(page, 'k2'), 0.2))
  await pointer.up()
  await expectOutline(page, 'm(n a(k1 b) k2 o) | x')
})

test('a drag ends if the window loses focus, or the button was let go unheard', async ({
  page,
}) => {
  await show(page, { data: 'a b' }, { data: 'x' })
  const [pointer, session] = [await mouse(page), await page.context().newCDPSession(page)]
  const point = await pointIn(row(page, 'x'))
  const interruptions = [
    () => page.evaluate(() => dispatchEvent(new Event('blur'))),
    () => session.send('Input.dispatchMouseEvent', { type: 'mouseMoved', ...point, buttons: 0 }),
  ]
  for (const interrupt of interruptions) {
    await pointer.pickUp(row(page, 'a'))
    await pointer.move(point)
    await interrupt()
    await expect(page.locator('[data-drop], [data-dragging]')).toHaveCount(0)
    await pointer.up()
    await expectOutline(page, 'a b | x')
  }
})

test('a tree of another group, or one that is covered, takes no rows', async ({ page }) => {
  await show(page, { data: 'a' }, { data: 'x', dragGroup: 'other' })
  const pointer = await mouse(page)
  async function drag() {
    await pointer.pickUp(row(page, 'a'))
    await pointer.move(await pointIn(row(page, 'x')))
    await pointer.up()
    await expectOutline(page, 'a | x')
  }
  await drag()
  await expectSaid(page, 'Move cancelled.')
  await page.evaluate(`panes.right.update({ dragGroup: 'files' })`)
  await page
    .locator('#zone')
    .evaluate((zone) => (zone.style.cssText = 'position: fixed; left: 280px'))
  await drag()
})

test('a row that is stuck at the top takes a drop, and holds still for it', async ({ page }) => {
  await show(page, { data: 'a' }, { data: { widths: [2, 2, 40] }, sticky: {}, rowHeight: 20 })
  const [pointer, pane] = [await mouse(page), page.locator('#right')]
  const scrollTop = () => pane.evaluate(({ scrollTop }) => scrollTop)
  await pane.evaluate((element) => (element.scrollTop = 500))
  await expect(row(page, '0.0')).toHaveAttribute('data-sticky')
  await pointer.pickUp(row(page, 'a'))
  await pointer.move(await pointIn(row(page, '0.0'), 0.1))
  await expect(row(page, '0.0')).toHaveAttribute('data-drop', 'into')
  await page.evaluate(async () => {
    for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame)
  })
  expect(await scrollTop()).toBe(500)
  await pointer.move(await pointIn(row(page, '0.0'), 1.5))
  await expect.poll(scrollTop).toBeLessThan(480)
  await pointer.move(await pointIn(row(page, '0'), 0.8))
  await pointer.up()
  await expectSaid(page, 'Moved a to position 3 of 3 in 0.')
})

test('rows are data to a native drop zone, and to a tree outside the group', async ({ page }) => {
  const left = {
    data: 'a b',
    getDragData: true,
    selectionMode: 'multiple',
    defaultSelectedKeys: ['a', 'b'],
  }
  await show(page, left, { data: 'x', dragGroup: null, onDropData: true })
  const pointer = await nativeMouse(page)
  await pointer.pickUp(row(page, 'a'))
  await pointer.move(await pointIn(page.locator('#zone')))
  await pointer.up()
  await expect(page.locator('#zone')).toHaveText('a,b')
  await expectSaid(page, 'Dropped 2 items outside the tree.')
  await pointer.pickUp(row(page, 'b'))
  await pointer.move(await pointIn(row(page, 'x'), 0.2))
  await pointer.up()
  await expectOutline(page, 'a b | a,b x')
  await expect(page.locator('[data-drop], [data-dragging]')).toHaveCount(0)
})

test.describe('data from outside', () => {
  async function dragIn(page: Page, data: { files?: string[]; text?: string }) {
    const session = await page.context().newCDPSession(page)
    const items = data.text ? [{ mimeType: 'text/plain', data: data.text }] : []
    let point: Point
    const send = (type: 'dragEnter' | 'dragOver' | 'drop' | 'dragCancel') =>
      session.send('Input.dispatchDragEvent', {
        type,
        ...point,
        data: { items, files: data.files, dragOperationsMask: 1 },
      })
    return {
      async over(element: Locator, down?: number) {
        const isFirst = !point
        point = await pointIn(element, down)
        if (isFirst) await send('dragEnter')
        await send('dragOver')
      },
      drop: () => send('drop'),
    }
  }

  test('shows the indicator until it leaves, and text stays text', async ({ page }) => {
    await show(
      page,
      { data: 'a(b) c', onDropData: true },
      { data: 'x', onDropData: true, canDropData: true },
    )
    const drag = await dragIn(page, { text: '<img src=x>' })
    await drag.over(row(page, 'a'))
    await expect(row(page, 'a')).toHaveAttribute('data-drop', 'into')
    for (const elsewhere of [page.locator('#zone'), row(page, 'x')]) {
      await drag.over(elsewhere)
      await expect(page.locator('[data-drop]')).toHaveCount(0)
    }
    await drag.over(row(page, 'c'), 0.2)
    // A desktop may report the pointer as free before it reports the drop.
    await row(page, 'c').dispatchEvent('pointermove')
    await drag.drop()
    await expectOutline(page, 'a(b) <img src=x> c | x')
    await expect(page.locator('img, [data-drop]')).toHaveCount(0)
  })

  test('files and folders wait for a branch to load', async ({ page, open }, info) => {
    const [file, folder] = [info.outputPath('notes.txt'), info.outputPath('photos')]
    mkdirSync(folder, { recursive: true })
    writeFileSync(file, 'text')
    // Only a page with an origin can read a folder.
    await open('tree')
    await show(
      page,
      { data: 'a?', defaultExpandedKeys: [], onDropData: true, loadChildren: true },
      { data: '' },
    )
    const drag = await dragIn(page, { files: [file, folder] })
    await drag.over(row(page, 'a'))
    await drag.drop()
    await expectOutline(page, 'a(a1 notes.txt photos/) |')
    await expectSaid(page, 'Received 2 items in a.')
  })
})

test('the keyboard takes rows to another tree, data out, and text in', async ({ page }) => {
  await show(page, { data: 'a b', getDragData: true }, { data: 'x', onDropData: true })
  const text = page.getByRole('textbox')
  await row(page, 'a').press('ControlOrMeta+x')
  await row(page, 'x').press('ControlOrMeta+v')
  await expectOutline(page, 'b | x a')
  await row(page, 'b').press('ControlOrMeta+c')
  await text.press('ControlOrMeta+v')
  await expect(text).toHaveValue('b')
  await text.fill('<i>')
  await text.press('ControlOrMeta+a')
  await text.press('ControlOrMeta+c')
  await row(page, 'x').press('ControlOrMeta+v')
  await expectOutline(page, 'b | x <i> a')
})
