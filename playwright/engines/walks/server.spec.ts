import { childrenOf, createTree } from '../../testing/back-end'
import { eventually, test } from '../testing/fixtures'

const ROW = '[role=treeitem]'
const TAG = '.tag .label'

test('#server pages, searches and checks', async ({ tab }) => {
  await tab.open('server')
  await tab.tabTo(ROW)
  await tab.press('End', 'Right')
  await eventually(() => tab.page.names(ROW)).toContain('Scan 000001')
  await tab.page.holdRequests()
  await tab.press('End')
  await tab.expectActive('Load more')
  await tab.page.releaseRequests()
  await tab.expectActive('Scan 000101')

  await tab.click('[type=search]')
  await tab.press(...'geneve')
  await tab.expectNames(ROW, ['Regions', 'Switzerland', 'Genève'])
  await tab.click(`${ROW}[aria-level="3"] [data-espalier-part=checkbox]`)
  await tab.expectNames(`${ROW}[aria-checked=mixed]`, ['Regions', 'Switzerland'])
})

test('#server saves a rename, and takes back a drag that is refused', async ({ tab }) => {
  const tree = await createTree([
    { id: 'locked', name: 'Locked', isLocked: true, children: [] },
    { id: 'plan', name: 'Plan' },
    { id: 'note', name: 'Note' },
  ])
  await tab.open(`server/${tree}`)
  await tab.click(ROW, 'Note')
  await tab.press('F2', 'a', 'Return')
  await eventually(async () => (await childrenOf(tree)).at(-1)!.name).toBe('a')
  await tab.click(`${ROW} [data-espalier-part=toggle]`)
  await tab.expectNames(`${ROW}[aria-expanded=true]:not([aria-busy])`, ['Locked'])

  await tab.moveTo(ROW, 'a')
  await tab.mouseDown()
  await tab.moveTo(ROW, 'Plan')
  await tab.expectNames('[data-dragging]', ['a'])
  await tab.moveTo(ROW, 'Locked')
  await tab.expectNames('[data-drop=into]', ['Locked'])
  await tab.mouseUp()
  await eventually(() => tab.page.text('.refusal > p')).toContain('takes no changes')
  await tab.expectNames(`${ROW}[aria-level="1"]`, ['Locked', 'Plan', 'a'])
})

test('#form opens at its saved values, searches and submits', async ({ tab }) => {
  await tab.open('form')
  await tab.expectNames(TAG, ['grid', 'segment'])
  await tab.tabTo('[role=combobox]')
  await tab.press('Down')
  await eventually(() => tab.page.names(ROW)).toContain('flex')
  await tab.expectActive('grid')
  await tab.press('Return', 'Escape')
  await tab.expectNames(TAG, ['segment'])

  await tab.press('Tab', ...'geneve')
  await tab.expectActive('Switzerland / Genève')
  await tab.press('Return')
  await tab.click('button', 'Submit')
  await eventually(() => tab.page.text('pre')).toContain('region=CH-GE')
})
