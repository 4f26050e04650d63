import { expect, it } from 'vitest'
import { createTree } from '../index'
import { isWithin, print, printKeys } from './testing/items'
import { exhaust, forAll, play } from './testing/play'
import { ACCESSORS } from './testing/rules'
import { scripts } from './testing/scripts'

const OPTIONS = { checkStrategy: 'with-ancestors' } as const

it("unchecks under 'with-ancestors' what it would in the whole tree, loaded or not", () => {
  const limits = {
    steps: ['uncheck'],
    checks: ['cascade'],
    checkStrategy: ['with-ancestors'],
    values: ['uncontrolled', 'at once', 'late'],
  } as const
  return forAll(scripts(limits), 600, async (start, script) => {
    const whole = createTree(script.tree, ACCESSORS)
    const known = script.checkedKeys.filter((key) => whole.getNode(key))
    const { checkedKeys } = whole.check(known, [], OPTIONS)
    const app = await start({ checkedKeys, expandedKeys: [] })
    app.log.push(`  on the server ${print(script.tree)}`)
    let target
    await play(app, script.steps.slice(0, 1), ({ key }) => void (target = key))
    if (target === undefined) return
    do {
      await exhaust(app, 'deliver')
      await exhaust(app, 'answer')
    } while (app.late.length > 0)

    // What the ancestors show depends on their other children, which may not be loaded.
    const sorted = (keys) =>
      printKeys(
        keys.filter((key) => key === target || !isWithin(whole.getNode(target), key)).sort(),
      )
    const expected = whole.uncheck([target], checkedKeys, OPTIONS).checkedKeys
    expect(sorted(app.values.checkedKeys)).toBe(sorted(expected))
  })
})
