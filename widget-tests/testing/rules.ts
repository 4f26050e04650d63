import type { Item } from '../../packages/core/src/testing/notation'

const among = (keys: string) => (item: Item) => keys.split(' ').includes(String(item.key))

/** Options that put a rule on the rows with these keys. */
export const boxless = (keys: string) => ({ getCheckable: (item: Item) => !among(keys)(item) })
export const locked = (keys: string) => ({ getCheckDisabled: among(keys) })
export const unselectable = (keys: string) => ({
  getSelectable: (item: Item) => !among(keys)(item),
})

/** What the live region has said last. */
export const said = () => document.querySelector('[aria-live]')!.textContent.trim()
