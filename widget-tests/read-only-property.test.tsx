import { cleanup } from '#framework'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { runs } from '../packages/core/src/testing/arbitraries'
import { act, resetUser } from './testing/harness'
import { starterOf } from './testing/popup-screen'
import { Cascader, Menu, Select } from './testing/popup-widgets'
import { enter, parse, renderEditable } from './testing/render-tree'
import { perform, step } from './testing/steps'

const data = 'a(b c(d)) [g e f!] h?'
const picker = (Widget, props: object) => (options: object) =>
  starterOf(Widget)({ data, ...props, ...options })

const editable = (props: object) => async (options: object) => {
  const { view } = await renderEditable(data, { defaultExpandedKeys: ['a'], ...props, ...options })
  // Something to undo.
  await act(() => view().editor.remove(['f']))
  await enter()
}

const WIDGETS = {
  'an editable tree with checks': editable({ checkable: true, selectionMode: 'single' }),
  'an editable tree with a selection': editable({ selectionMode: 'multiple' }),
  'a single select': picker(Select, { search: true }),
  'a select with checks': picker(Select, { checkable: true, search: true }),
  'a multiple select': picker(Select, { selectionMode: 'multiple' }),
  'a cascader': picker(Cascader, { search: true, pickBranches: true }),
  'an inline cascader': picker(Cascader, { inline: true, checkable: true }),
  'a menu': picker(Menu, { data: 'b e a(c d)', getCheckType: () => 'checkbox', defaultOpen: true }),
}

/** The callbacks that a sequence of keys and clicks leads to. */
async function changesBy(steps, start, readOnly: boolean): Promise<string[]> {
  const calls: string[] = []
  await start({
    readOnly,
    defaultCheckedKeys: ['b'],
    defaultSelectedKeys: ['b'],
    loadChildren: async () => parse('i'),
    onCheckedKeysChange: () => calls.push('checks'),
    onSelectedKeysChange: () => calls.push('selection'),
    onDataChange: () => calls.push('data'),
  })
  calls.length = 0
  for (const each of steps) await perform(each)
  await cleanup()
  resetUser()
  return calls
}

it.each(Object.entries(WIDGETS))(
  'no keys or clicks change %s that is read-only',
  async (_, start) => {
    const sequences = fc.array(step, { minLength: 25, maxLength: 25 })
    let hasControlChanged = false
    await fc.assert(
      fc.asyncProperty(sequences, async (steps) => {
        expect(await changesBy(steps, start, true)).toEqual([])
        hasControlChanged ||= (await changesBy(steps, start, false)).length > 0
      }),
      runs(6),
    )
    expect(hasControlChanged, 'the same steps change one that is not read-only').toBe(true)
  },
)
