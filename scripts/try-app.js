import assert from 'node:assert/strict'
import { join } from 'node:path'
import { preview } from 'vite'
import { launchChromium } from './launch-chromium.js'

/** Serves a built app, ticks the first check box in Chromium, and expects the cascade's value. */
export async function tryApp(folder, checkbox) {
  const browser = await launchChromium()
  const server = await preview({
    configFile: false,
    build: { outDir: join(folder, 'dist') },
    preview: { port: 0 },
  })
  try {
    const page = await browser.newPage()
    const complaints = []
    page.on('pageerror', (error) => complaints.push(error.message))
    page.on('console', (message) => complaints.push(message.text()))
    await page.goto(server.resolvedUrls.local[0])
    await page.locator(checkbox).first().click()
    const value = await page.locator('output', { hasText: 'europe' }).textContent()
    assert.deepEqual(value.split(',').sort(), ['europe', 'fr', 'it'])
    assert.equal(await page.locator(checkbox).count(), 3)
    assert.deepEqual(complaints, [])
  } finally {
    await Promise.all([browser.close(), server.close()])
  }
}
