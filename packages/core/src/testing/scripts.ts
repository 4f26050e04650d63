import fc from 'fast-check'
import { items, key, keyList, label, oneIn, strategy } from './arbitraries'
import { NAMES, type Name } from './model/state'

const command = <const T extends string, F extends object>(
  types: T[],
  fields: { [K in keyof F]: fc.Arbitrary<F[K]> },
) =>
  fc.record(
    { type: fc.constantFrom(...types), ...fields },
    {
      noNullPrototype: true,
    },
  ) as fc.Arbitrary<{ [K in T]: { type: K } & F }[T]>
const often = <T>(weight: number, arbitrary: fc.Arbitrary<T>) => ({ weight, arbitrary })

/** Seldom in the tree already, so that most loads and inserts succeed. */
const spareKey = fc.integer({ min: 2, max: 99 })

/** A node, by its place among those there are at the time; or a key, which may not be there. */
const target = fc.oneof(often(9, fc.nat(9999)), often(1, fc.record({ key })))
const targets = fc.oneof(
  often(6, fc.array(target, { maxLength: 3 })),
  often(1, fc.constant('all' as const)),
)
const place = fc.record({
  side: fc.constantFrom('into', 'into', 'before', 'after', 'top'),
  target,
  index: fc.option(fc.nat(3), { nil: undefined, freq: 2 }),
})
const move = fc.constantFrom('next', 'prev', 'parent', 'child', 'first', 'last')
const mode = fc.constantFrom('multiple', 'multiple', 'single', 'none')

export const action = fc.oneof(
  often(2, command(['toggleChecked'], { target })),
  often(5, command(['check', 'uncheck', 'expand', 'expand', 'collapse', 'select'], { targets })),
  often(4, command(['toggleChecked', 'toggleExpanded', 'reveal'], { target })),
  often(3, command(['toggleSelected', 'selectRange', 'focus'], { target })),
  often(1, command(['moveFocus'], { move })),
)

const plainEdit = fc.oneof(
  command(['insert'], { items: items(3, { from: fc.oneof(key, spareKey) }), place }),
  command(['move'], { targets, place }),
  command(['remove'], { targets: fc.oneof(often(5, fc.tuple(target)), often(1, targets)) }),
  command(['update'], {
    target,
    label,
    disabled: oneIn(3),
    children: fc.option(items(3), { freq: 2 }),
  }),
)
export const edit = fc.oneof(
  often(4, plainEdit),
  often(1, command(['edits'], { edits: fc.array(plainEdit, { maxLength: 4 }), throws: oneIn(2) })),
)
export const travel = command(['undo', 'undo', 'redo'], {})

export const loading = fc.oneof(
  often(2, command(['load'], { target })),
  often(
    4,
    command(['answer'], { request: fc.nat(9), items: items(4, { from: fc.oneof(key, spareKey) }) }),
  ),
  often(1, command(['fail'], { request: fc.nat(9) })),
)

export const option = fc.oneof(
  often(
    2,
    command(['filter'], { text: fc.constantFrom(null, ' ', 'ant', ' BEE', 'bee', 'e', 'zz') }),
  ),
  command(['data'], { items: items(14) }),
  command(['copyData', 'echoData', 'save', 'restore', 'restore'], {}),
  command(['revision'], { locked: keyList }),
  command(['pass'], { name: fc.constantFrom(...NAMES), keys: keyList, isLate: fc.boolean() }),
  command(['rules'], {
    rules: fc.oneof(
      fc.record({ checkStrategy: strategy }),
      fc.record({ cascade: fc.boolean() }),
      fc.record({ selectionMode: mode }),
    ),
  }),
)

const batch = command(['batch'], {
  commands: fc.array(fc.oneof(often(4, action), plainEdit, travel), { maxLength: 4 }),
})

export const anything = fc.oneof(
  often(7, action),
  often(4, edit),
  often(3, travel),
  often(4, loading),
  often(4, option),
  batch,
)

/** Reading brings lazy state up to date and so could hide a fault: some steps read little. */
export function script(commands: fc.Arbitrary<Command>, maxLength: number) {
  const step = fc.record({
    command: commands,
    look: fc.constantFrom('all', 'window', 'nothing', 'nothing'),
    window: fc.tuple(fc.integer({ min: -9, max: 30 }), fc.integer({ min: -9, max: 30 })),
    reply: fc.constantFrom('accept', 'accept', 'accept', 'refuse', 'alter'),
  })
  return fc.array(step, { maxLength, size: 'max' })
}

export const setup = fc.record({
  data: items(16, { minLength: 5 }),
  rules: fc.record({
    checkStrategy: strategy,
    cascade: oneIn(6).map((isOff) => !isOff),
    selectionMode: mode,
  }),
  values: fc.record({
    checked: keyList,
    expanded: fc.array(key, { maxLength: 20, size: 'max' }),
    selected: keyList,
  }),
  controlled: fc.oneof(fc.constant<Name[]>([]), fc.subarray([...NAMES])),
  /** Without callbacks the store builds no key arrays, which is another path through it. */
  isQuiet: fc.boolean(),
})

type Drawn<A> = A extends fc.Arbitrary<infer T> ? T : never
export type Command = Drawn<typeof anything>
export type Target = Drawn<typeof target>
export type Place = Drawn<typeof place>
export type Setup = Drawn<typeof setup>
export type Step = Drawn<ReturnType<typeof script>>[number]
