import { sameItems } from '../../tree/same-items'

/** Gives the last result again for as long as the `inputs` to `make` stay the same. */
export type Memo<R> = (inputs: readonly unknown[], make: () => R) => R

export function createMemo<R>(): Memo<R> {
  let last: { inputs: readonly unknown[]; result: R } | undefined
  return (inputs, make) => {
    if (!last || !sameItems(last.inputs, inputs)) last = { inputs, result: make() }
    return last.result
  }
}
