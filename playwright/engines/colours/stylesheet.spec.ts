// Forced colours remove shadows and backgrounds. What the stylesheet marks must still show.
import { readFileSync } from 'node:fs'
import type { Driver } from '../testing/drivers'
import { eventually, expect, test } from '../testing/fixtures'

const css = readFileSync(new URL('../../../packages/core/src/style.css', import.meta.url), 'utf8')

async function useStylesheet(driver: Driver): Promise<void> {
  expect(await driver.evaluate(`matchMedia('(forced-colors: active)').matches`)).toBe(true)
  await driver.evaluate(`{
    for (const sheet of document.styleSheets) sheet.disabled = true
    document.head.appendChild(document.createElement('style')).append(${JSON.stringify(css)})
  }`)
}

/** Tells whether a row looks different once an attribute is set on it. */
async function isMarkedBy(driver: Driver, selector: string, name: string, value: string) {
  const row = `document.querySelector('${selector}')`
  await driver.evaluate(`${row}.removeAttribute('${name}')`)
  const plain = await driver.picture!(selector)
  await driver.evaluate(`${row}.setAttribute('${name}', '${value}')`)
  const marked = await driver.picture!(selector)
  await driver.evaluate(`${row}.removeAttribute('${name}')`)
  return marked !== plain && (await driver.picture!(selector)) === plain
}

test('each drop indicator shows', async ({ tab, driver }) => {
  await tab.open('files')
  await useStylesheet(driver)
  for (const place of ['before', 'after', 'into']) {
    await eventually(() => isMarkedBy(driver, '[role=treeitem]', 'data-drop', place), place).toBe(
      true,
    )
  }
})

test('a cascader’s open branch shows', async ({ tab, driver }) => {
  await tab.open('cascader')
  await tab.press('Tab', 'Down', 'Right')
  await tab.expectNames('[role=option][data-expanded]', ['Afghanistan'])
  await useStylesheet(driver)
  await eventually(() => isMarkedBy(driver, '[role=option]', 'data-expanded', '')).toBe(true)
})
