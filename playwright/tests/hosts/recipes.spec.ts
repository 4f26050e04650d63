import type { Page } from '@playwright/test'
import { parse } from '../../../packages/core/src/testing/notation'
import { buildRecipe, recipeCss } from '../../hosts/recipes'
import { expect, expectAccessible, test } from '../../testing/fixtures'
import { item, press } from '../../testing/rows'

const scripts: Record<string, Promise<string>> = {}

/** Transitions take a minute, so that a test decides how far along they are. */
async function start(page: Page, isAnimated: boolean) {
  const framework = test.info().project.name
  await page.setContent(`<!doctype html><html lang="en"><title>Recipe</title>
    <style>${recipeCss.replace('150ms', '60s')}</style>
    <main><h1>Recipe</h1><div id="slot"></div></main>`)
  await page.evaluate((data) => Object.assign(window, { data }), parse('a(b(c) d) e'))
  const content = await (scripts[`${framework} ${isAnimated}`] ??= buildRecipe(
    framework,
    isAnimated,
  ))
  await page.addScriptTag({ content })
  await item(page, 'a').focus()
}

/** The rows as Chromium gives them to a screen reader, with a `+` on those that are expanded. */
async function heard(page: Page): Promise<string> {
  const session = await page.context().newCDPSession(page)
  const { nodes } = await session.send('Accessibility.getFullAXTree')
  return nodes
    .filter(({ role, ignored }) => role?.value === 'treeitem' && !ignored)
    .map(
      ({ name, properties }) =>
        name!.value +
        (properties!.some((each) => each.name === 'expanded' && each.value.value) ? '+' : ''),
    )
    .sort()
    .join(' ')
}

const heightOf = async (page: Page) => (await page.getByRole('tree').boundingBox())!.height
const rowsInPage = (page: Page) => page.locator('[role=treeitem]')

/** Waits for a transition to start, and takes it halfway or to its end. */
async function runTransition(page: Page, share: 0.5 | 1) {
  await page.waitForFunction(() => document.getAnimations().length > 0)
  await page.evaluate((share) => {
    for (const each of document.getAnimations()) each.currentTime = share * 60_000
  }, share)
}

test('nested lists take the same keys, and name each row by its own line', async ({ page }) => {
  await start(page, false)
  await press(page, 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight')
  await expect(item(page, 'a').getByRole('group').getByRole('group').locator(':focus')).toHaveText(
    'c',
  )
  expect(await heard(page)).toBe('a+ b+ c d e')
  await expectAccessible(page)
  await press(page, 'ArrowLeft', 'ArrowLeft')
  await expect(item(page, 'b')).toBeFocused()
  await page.getByText('a', { exact: true }).click()
  await expect(page.getByRole('treeitem', { selected: true })).toHaveAccessibleName('a')
  expect(await heard(page)).toBe('a+ b d e')
})

test('ARIA and focus are ahead of a branch that is opening or closing', async ({ page }) => {
  await start(page, true)
  await press(page, 'ArrowRight', 'ArrowDown')
  await runTransition(page, 0.5)
  await expect(item(page, 'b')).toBeFocused()
  expect(await heard(page)).toBe('a+ b d e')
  expect(await heightOf(page)).toBeGreaterThan(56)
  expect(await heightOf(page)).toBeLessThan(112)
  await runTransition(page, 1)

  await press(page, 'ArrowLeft', 'ArrowLeft', 'ArrowDown')
  await runTransition(page, 0.5)
  await expect(item(page, 'e')).toBeFocused()
  expect(await heard(page)).toBe('a e')
  await expect(rowsInPage(page)).toHaveCount(4)
  expect(await heightOf(page)).toBeGreaterThan(56)
  await runTransition(page, 1)
  await expect(rowsInPage(page)).toHaveCount(2)
})

test('a branch that is opened again while it closes has each row once', async ({ page }) => {
  await start(page, true)
  await press(page, 'ArrowRight')
  await runTransition(page, 1)
  await press(page, 'ArrowLeft')
  await runTransition(page, 0.5)
  await press(page, 'ArrowRight', 'ArrowDown')
  await expect(item(page, 'b')).toBeFocused()
  await runTransition(page, 1)
  await expect(rowsInPage(page)).toHaveCount(4)
  expect([await heard(page), await heightOf(page)]).toEqual(['a+ b d e', 112])
})

test('with reduced motion, a branch opens and closes at once', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await start(page, true)
  await press(page, 'ArrowRight')
  await expect.poll(() => heightOf(page)).toBe(112)
  await press(page, 'ArrowLeft')
  await expect(rowsInPage(page)).toHaveCount(2)
})
