import { buildSamples, samplesIn } from '../hosts/samples'
import { expectActive } from '../testing/combobox'
import { item, press } from '../testing/rows'
import { expect, test } from '../testing/trees'

const ENTRIES = {
  react: `
    import { StrictMode, createElement as h } from 'react'
    import { createRoot } from 'react-dom/client'
    import RegionPicker from './RegionPicker.tsx'
    createRoot(slot).render(h(StrictMode, null, h(RegionPicker)))`,
  vue: `
    import { createApp } from 'vue'
    import RegionPicker from './RegionPicker.vue'
    createApp(RegionPicker).mount(slot)`,
}

test('the manual’s picker shows its value, searches and pages', async ({ page }, { project }) => {
  const content = await buildSamples(samplesIn('docs/server-data.md'), ENTRIES[project.name])
  await page.goto('/')
  await page.setContent('<div id="slot"></div>')
  await page.addScriptTag({ content })
  const input = page.getByRole('combobox', { name: 'Region' })
  await expect(input).toHaveValue('Finistère')

  await input.fill('geneve')
  await expectActive(input, 'Genève')
  await press(page, 'Enter')
  await expect(input).toHaveValue('Genève')
  await expect(page.getByRole('tree')).toBeHidden()

  await press(page, 'ArrowDown')
  await page.locator('[data-more][aria-level="1"]').scrollIntoViewIfNeeded()
  await expect(item(page, 'Japan')).toBeAttached()
})
