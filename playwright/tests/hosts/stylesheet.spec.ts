import type { Locator, Page } from '@playwright/test'
import { samplesOf } from '../../../scripts/samples.js'
import { buildSamples } from '../../hosts/samples'
import { expect, expectAccessible, test } from '../../testing/fixtures'
import { item, press } from '../../testing/rows'

const APPS = {
  react: {
    file: 'Regions.tsx',
    entry: `
      import { createElement } from 'react'
      import { createRoot } from 'react-dom/client'
      import { Regions } from './Regions.tsx'
      createRoot(slot).render(createElement(Regions))`,
  },
  vue: {
    file: 'Regions.vue',
    entry: `
      import { createApp } from 'vue'
      import Regions from './Regions.vue'
      createApp(Regions).mount(slot)`,
  },
}

const OTHER_WIDGETS = `
  <ul role="tree" aria-label="Other">
    <li role="treeitem" id="other" aria-level="2" data-kind="file" data-selected>File</li>
  </ul>
  <ul role="listbox" aria-label="Other"><li role="option" data-focused>Option</li></ul>
  <ul role="menu"><li role="menuitem" data-state="checked">Command</li></ul>`

function buildReadme(): Promise<string> {
  const { file, entry } = APPS[test.info().project.name as keyof typeof APPS]
  const { code } = samplesOf('README.md').find((each) => each.file.endsWith(file.slice(-4)))!
  return buildSamples({ [file]: code }, entry)
}

const stylesOfOthers = (page: Page) =>
  page.locator('#others *').evaluateAll((elements) =>
    elements.map((element) => {
      const style = getComputedStyle(element)
      const names = [...style].filter((name) => !name.startsWith('--'))
      return names.map((name) => `${name}: ${style.getPropertyValue(name)}`)
    }),
  )

const checkboxIn = (row: Locator) => row.locator('[data-espalier-part=checkbox]')

test('the README’s tree needs no CSS but the stylesheet, which yields to the page', async ({
  page,
}) => {
  await page.setContent(`<!doctype html><html lang="en"><title>Regions</title>
    <style>:root { color-scheme: light dark; background: Canvas } li { cursor: help }</style>
    <main><h1>Regions</h1><div id="slot"></div><div id="others">${OTHER_WIDGETS}</div></main>`)
  const before = await stylesOfOthers(page)
  await page.addScriptTag({ content: await buildReadme() })
  await item(page, 'Spain').focus()
  await press(page, 'ArrowRight', 'ArrowDown')
  expect(await stylesOfOthers(page)).toEqual(before)
  await expect(item(page, 'Spain')).toHaveCSS('cursor', 'help')

  const parent = (await checkboxIn(item(page, 'Spain')).boundingBox())!
  const child = checkboxIn(item(page, 'Andalucía'))
  expect(await child.boundingBox()).toEqual({
    x: parent.x + 16,
    y: parent.y + 28,
    width: 24,
    height: 24,
  })
  const unchecked = await child.screenshot()
  await press(page, 'Space')
  await expect(child).toHaveAttribute('data-state', 'checked')
  expect((await child.screenshot()).equals(unchecked)).toBe(false)

  await page.getByText('Portugal').click()
  await expect(item(page, 'Portugal')).toBeFocused()
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme })
    await expectAccessible(page)
  }
})
