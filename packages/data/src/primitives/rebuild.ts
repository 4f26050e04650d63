// Every function that makes a tree from a tree is a plan for `rebuild`. Results wait on one stack
// until their parent takes them, so lifting a branch through any number of levels copies nothing.
import { withChildren, type Items, type Shape } from './item'
import type { Cursor } from './place'
import { depthFirst, top } from './traverse'

/**
 * What takes the place of an item:
 * - an array: these results, without a look below;
 * - `'lift'`: the results of its children;
 * - a function: what it makes of the results of its children.
 */
export type Plan<R> = readonly R[] | 'lift' | ((results: R[]) => readonly R[])

/** Asks for a plan for each place on the way down, and carries it out on the way up. */
export function rebuild<T, R = T>(
  data: Items<T>,
  shape: Shape,
  planFor: (place: Cursor<T>) => Plan<R>,
): R[] {
  const results: R[] = []
  const plans: Plan<R>[] = []
  const starts: number[] = []
  const enter = (place: Cursor<T>): boolean => {
    const plan = (plans[place.depth] = planFor(place))
    starts[place.depth] = results.length
    return !Array.isArray(plan)
  }
  for (const { depth } of depthFirst(top(data, shape), 'post', enter)) {
    const plan = plans[depth]!
    if (plan === 'lift') continue
    const made = typeof plan === 'function' ? plan(results.splice(starts[depth]!)) : plan
    for (const result of made) results.push(result)
  }
  return results
}

/** The plan that keeps an item, with whatever becomes of its children. */
export function keep<T>({ item, siblings }: Cursor<T>): (children: T[]) => [T] {
  return (children) => [withChildren(item, children, siblings.shape)]
}
