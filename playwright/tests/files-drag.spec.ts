import type { Page } from '@playwright/test'
import { announcement, AT_FIRST, FOLDERS, SRC, unsort, virtualise } from '../testing/files'
import { directions, expect, expectAccessible, test } from '../testing/fixtures'
import { mouse, pointIn, touch } from '../testing/pointers'
import { expectOutline, item, press, scrollerOf, scrollTo } from '../testing/rows'

const INDENT = 20

const indicator = (page: Page) => page.locator('[data-drop]')
const scrollTop = (page: Page) => scrollerOf(page).evaluate(({ scrollTop }) => scrollTop)

test.beforeEach(async ({ page, open }) => {
  await open('files')
  await unsort(page)
})

for (const usePointer of [mouse, touch]) {
  test.describe(usePointer.name, () => {
    test.use({ hasTouch: usePointer === touch })

    for (const dir of directions) {
      test.describe(dir, () => {
        test.use({ dir })

        test('shows where a row will land, at the depth of the pointer', async ({ page }) => {
          const pointer = await usePointer(page)
          const last = item(page, 'Dialog.tsx')
          const lineStart = () =>
            last.evaluate((row) => getComputedStyle(row, '::after').insetInlineStart)

          await pointer.pickUp(item(page, 'README.md'))
          await pointer.move(await pointIn(item(page, 'routes.ts'), 0.2))
          await expect(item(page, 'routes.ts')).toHaveAttribute('data-drop', 'before')
          for (const level of [2, 0, 1]) {
            await pointer.move(await pointIn(last, 0.8, (level + 0.5) * INDENT))
            await expect.poll(lineStart).toBe(`${28 + level * INDENT}px`)
            await expect(indicator(page)).toHaveAttribute('data-drop', 'after')
          }
          await pointer.up()
          await expectOutline(page, `${SRC} -README.md ${FOLDERS} package.json`)
          await expect(indicator(page)).toHaveCount(0)
          await expect(item(page, 'README.md')).toBeFocused()
          await expect(announcement(page)).toHaveText('Moved README.md to position 4 of 4 in src.')
          await press(page, 'ControlOrMeta+z')
          await expectOutline(page, AT_FIRST)
        })
      })
    }

    test('opens a folder on hover, and cancels on Escape', async ({ page }) => {
      const pointer = await usePointer(page)
      await pointer.pickUp(item(page, 'main.ts'))
      await pointer.move(await pointIn(item(page, 'docs')))
      await expect(item(page, 'docs')).toHaveAttribute('data-drop', 'into')
      await expect(item(page, 'Café menu.md')).toBeVisible()
      await expectAccessible(page)

      await press(page, 'Escape')
      await expect(indicator(page)).toHaveCount(0)
      await pointer.up()
      await expect(announcement(page)).toHaveText('Move cancelled.')
      await expect(item(page, 'main.ts')).toBeFocused()
      await item(page, 'docs').press('ArrowLeft')
      await expectOutline(page, AT_FIRST)
    })

    for (const isVirtual of [false, true]) {
      test(`scrolls near the edges${isVirtual ? ', virtualised' : ''}`, async ({ page }) => {
        if (isVirtual) await virtualise(page)
        const pointer = await usePointer(page)
        const scroller = scrollerOf(page)
        await item(page, 'photos').press('Enter')
        await pointer.pickUp(item(page, 'main.ts'))

        await pointer.move(await pointIn(scroller, 0.99))
        await expect.poll(() => scrollTop(page)).toBeGreaterThan(700)
        await pointer.move(await pointIn(scroller, 0.5))
        await scrollTo(page, 4000)
        await pointer.move(await pointIn(scroller, 0.01))
        await expect.poll(() => scrollTop(page)).toBeLessThan(3900)
        await pointer.move(await pointIn(scroller, 0.5))

        await scrollTo(page, 2800)
        await pointer.move(await pointIn(item(page, 'IMG_1100.jpg'), 0.2))
        await expect(item(page, 'IMG_1100.jpg')).toHaveAttribute('data-drop', 'before')
        await pointer.up()
        await expect(announcement(page)).toHaveText(
          'Moved main.ts to position 100 of 301 in photos.',
        )
        await expect(item(page, 'main.ts')).toBeFocused()
        await expect(item(page, 'main.ts')).toBeInViewport()
      })
    }
  })
}

test('drags all selected rows, but no folder into itself', async ({ page }) => {
  const pointer = await mouse(page)
  await item(page, 'components').click()
  await item(page, 'README.md').click({ modifiers: ['ControlOrMeta'] })
  await pointer.pickUp(item(page, 'components'))
  await pointer.move(await pointIn(item(page, 'main.ts'), 0.2))
  await expect(indicator(page)).toHaveCount(1)
  await pointer.move(await pointIn(item(page, 'Dialog.tsx'), 0.2))
  await expect(indicator(page)).toHaveCount(0)
  await pointer.up()
  await expectOutline(page, AT_FIRST)

  await pointer.pickUp(item(page, 'README.md'))
  await pointer.move(await pointIn(item(page, 'archive')))
  await pointer.up()
  await expectOutline(
    page,
    `src -main.ts -routes.ts ${FOLDERS} -components --Button.tsx --Dialog.tsx -README.md package.json`,
  )
  await expect(page.getByRole('treeitem', { selected: true })).toHaveText([
    'components',
    'README.md',
  ])
})

test.describe('a finger that does not rest', () => {
  test.use({ hasTouch: true })

  test('selects with a tap and scrolls with a swipe', async ({ page }) => {
    await item(page, 'photos').tap()
    await expect(item(page, 'photos')).toHaveAttribute('aria-selected', 'true')
    await press(page, 'Enter')

    // A stopped clock keeps a slow machine from turning the swipe into a long press.
    await page.clock.install({ time: 0 })
    await page.clock.pauseAt(60_000)
    const finger = await touch(page)
    const { x, y } = await pointIn(item(page, 'IMG_1002.jpg'))
    await finger.down({ x, y })
    for (const distance of [30, 60, 120]) await finger.move({ x, y: y - distance })
    await page.clock.runFor(1000)
    await expect.poll(() => scrollTop(page)).toBeGreaterThan(50)
    await expect(page.locator('[data-dragging]')).toHaveCount(0)
    await finger.up()
  })
})
