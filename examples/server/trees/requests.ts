// What a request may hold. Anything else gets a 400 that says which field is wrong.
import { z } from 'zod'
import { refuse } from './refusal.ts'

const MAX_DEPTH = 100

const text = z
  .string()
  .max(200)
  .refine((value) => !/[\0\p{Surrogate}]/u.test(value), 'Postgres cannot store this character')
const id = text.min(1)
const ids = z.array(id).max(10_000)
const name = text.trim().min(1)

export interface NewEntry {
  id: string
  name: string
  isLeaf?: boolean
  /** Refuses every write to this entry and to those below it. */
  isLocked?: boolean
  children?: NewEntry[]
}

function entriesOf(depth: number): z.ZodType<NewEntry[]> {
  if (depth === 0) return z.array(z.never(`Entries nest at most ${MAX_DEPTH} deep`))
  const flag = z.boolean().optional()
  const children = z.lazy(() => entriesOf(depth - 1)).optional()
  return z.array(
    z
      .object({ id, name, isLeaf: flag, isLocked: flag, children })
      .refine((entry) => !(entry.isLeaf && entry.children?.length), 'A leaf has no children'),
  )
}
const entries = entriesOf(MAX_DEPTH)

/** Neighbours say where, since an index is stale as soon as someone else edits the folder. */
const place = z.object({
  parentKey: id.nullable(),
  afterKey: id.nullish(),
  beforeKey: id.nullish(),
})
export type Place = z.infer<typeof place>

const edit = z.discriminatedUnion('type', [
  place.extend({ type: z.literal('insert'), items: entries }),
  place.extend({ type: z.literal('move'), keys: ids }),
  z.object({ type: z.literal('remove'), keys: ids }),
  z.object({ type: z.literal('update'), key: id, item: z.object({ name }) }),
])
export type Edit = z.infer<typeof edit>

const cursor = z.string().regex(/^(-?\d{1,20}(\.\d{1,8000})?)?$/, 'No page gave this cursor')

export const requests = {
  switches: z.object({
    delay: z.coerce.number().min(0).max(10_000).default(0),
    fail: z.stringbool().default(false),
  }),
  tree: z.object({ tree: id }),
  children: z.object({ parent: text.default(''), cursor: cursor.optional() }),
  paths: z.object({ ids }),
  search: z.object({ text }),
  edits: z.object({ edits: z.array(edit).max(1000) }),
  newTree: z.object({ items: entries }),
}

export function parse<Shape>(shape: z.ZodType<Shape>, input: unknown): Shape {
  const { data, error } = shape.safeParse(input)
  if (!error) return data
  const { path, message } = error.issues[0]!
  return refuse(400, `${path.join('.') || 'The body'}: ${message}.`)
}
