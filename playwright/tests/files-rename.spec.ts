import { AT_FIRST, unsort, virtualise } from '../testing/files'
import { expect, expectAccessible, test } from '../testing/fixtures'
import { button, expectOutline, item, press, scrollTo } from '../testing/rows'

test.beforeEach(async ({ page, open }) => {
  await open('files')
  await unsort(page)
})

test('keeps a name on Enter or on leaving, and drops it on Escape', async ({ page }) => {
  const input = page.getByRole('textbox', { name: 'Rename main.ts' })
  await item(page, 'main.ts').press('F2')
  await expect(input).toBeFocused()
  await expect(input).toHaveValue('main.ts')
  await expectAccessible(page)
  await press(page, 'x', 'Escape')
  await expect(item(page, 'main.ts')).toBeFocused()

  // In the input these keys edit text, and neither move, select nor delete rows.
  await press(page, 'F2', 'Home', 'Delete', 'r', 'Space', 'End', 'x', 'Enter')
  await expect(item(page, 'r ain.tsx')).toBeFocused()
  await press(page, 'ControlOrMeta+z')
  await expectOutline(page, AT_FIRST)

  await button(page, 'Rename').click()
  await page.keyboard.type('app.ts')
  await item(page, 'docs').click()
  await expectOutline(page, AT_FIRST.replace('main.ts', 'app.ts'))
  await expect(item(page, 'docs')).toBeFocused()
})

test('leaves Enter and Escape to an input method while it composes', async ({ page }) => {
  const ime = await page.context().newCDPSession(page)
  const compose = (text: string) =>
    ime.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    })
  const pressInIme = (key: string) =>
    ime.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 })
  const input = page.getByRole('textbox', { name: 'Rename docs' })

  await item(page, 'docs').press('F2')
  await compose('しりょう')
  await pressInIme('Escape')
  await expect(input).toHaveValue('しりょう')
  await compose('資料')
  await pressInIme('Enter')
  await ime.send('Input.insertText', { text: '資料' })
  await expect(input).toBeFocused()
  await press(page, 'Enter')
  await expect(item(page, '資料')).toBeFocused()
})

test('keeps what was typed while its row is scrolled away', async ({ page }) => {
  await virtualise(page)
  await item(page, 'photos').press('Enter')
  await press(page, 'F2', 'p', 'i')
  await scrollTo(page, 5000)
  await expect(item(page, 'src')).toBeHidden()
  await press(page, 'c', 's', 'Enter')
  await expect(item(page, 'pics')).toBeFocused()
  await expect(item(page, 'pics')).toBeInViewport()
})
