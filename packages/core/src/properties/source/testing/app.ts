// A store on a model server, inside an app that holds the values as its script says.
import { createTreeStore, type Key } from '../../../index'
import type { Item } from '../../../testing/notation'
import { checkOptions, VALUES, type ValueName } from '../../testing/app'
import { ancestorsOf, freeze, printKeys } from '../../testing/items'
import { isLocked } from '../../testing/manual'
import { ACCESSORS, ruleOptions } from '../../testing/rules'
import type { Script } from './scripts'
import type { Server } from './server'

export const GONE = 'gone'

const capital = (name: string): string => name[0]!.toUpperCase() + name.slice(1)

export type Values = Record<ValueName, Key[]>
export type App = ReturnType<typeof createApp>

/** A store that has all that the server holds as its `data`. */
export function wholeStore(script: Script, server: Server, checkedKeys: Key[] = []) {
  return createTreeStore<Item>({
    data: server.data(),
    checkable: true,
    defaultCheckedKeys: checkedKeys,
    ...checkOptions(script),
    ...ACCESSORS,
  })
}

// Under 'with-ancestors', a whole branch's key looks like that of a mere ancestor while the value has
// a key that may be below it. Only the store in which the branch was checked knows better.

const listsMixed = ({ script }: App): boolean =>
  script.checks === 'cascade' && script.checkStrategy === 'with-ancestors'

/** Such a key may be one that a lock keeps out of the branch's cascade. */
export const hasLockedKey = (app: App): boolean =>
  listsMixed(app) &&
  app.values.checkedKeys.some((key) => {
    const node = app.store.tree.getNode(key)
    return !!node?.parent && [node, ...ancestorsOf(node)].some(isLocked)
  })

/** Or it may be one that is missing. */
export const isAmbiguous = (app: App): boolean =>
  hasLockedKey(app) ||
  (listsMixed(app) && app.values.checkedKeys.some((key) => !app.store.tree.getNode(key)))

export function savedValues(script: Script, server: Server): Values {
  const whole = wholeStore(script, server)
  whole.check(script.checked)
  const checkedKeys = [...whole.getCheckedKeys(), ...(script.hasGoneKey ? [GONE] : [])]
  return { checkedKeys, expandedKeys: script.expandedKeys, selectedKeys: script.selectedKeys }
}

export function createApp(script: Script, server: Server, log: string[], values: Values) {
  const isControlled = script.values !== 'uncontrolled'

  function hear(name: ValueName, keys: Key[]): void {
    log.push(`    → ${name} ${printKeys(keys)}`)
    app.heard.push({ name, keys })
    if (!isControlled) return void (app.values[name] = keys)
    const passBack = () => {
      app.values[name] = freeze([...keys])
      store.setOptions({ [name]: app.values[name] })
    }
    if (script.values === 'at once') return passBack()
    app.late.push(() => (log.push(`    ← ${name} ${printKeys(keys)}`), passBack()))
  }

  const valueOptions = VALUES.flatMap((name) => [
    [isControlled ? name : `default${capital(name)}`, values[name]],
    [`on${capital(name)}Change`, (keys: Key[]) => hear(name, keys)],
  ])
  const store = createTreeStore<Item>({
    source: server.source,
    checkable: true,
    selectionMode: 'multiple',
    immutable: script.immutable,
    // It throws if it is ever asked about a more row.
    getDisabled: (item) => !!item.disabled,
    ...checkOptions(script),
    ...ruleOptions(script),
    ...Object.fromEntries(valueOptions),
  })
  const app = {
    ...{ script, server, log, store },
    /** The last value that was passed in or, if it is not controlled, given out. */
    values: { ...values },
    heard: [] as { name: ValueName; keys: Key[] }[],
    /** What is on its way back to the store, oldest first. */
    late: [] as (() => void)[],
    filter: '',
    /** The names of the steps that have been played. */
    played: new Set<string>(),
  }
  store.subscribe(() => store.getRows())
  return app
}
