import { expect, it } from 'vitest'
import { createEditableTreeWidget } from '../../index'
import type { Item } from '../../testing/notation'

it('reads every row of a tree 100,000 deep without building all their guides', () => {
  let item: Item = { key: 99_999 }
  for (let key = 99_998; key >= 0; key--) item = { key, children: [item] }
  const options = { data: [item], defaultExpandedKeys: 'all' } as const
  const { rows } = createEditableTreeWidget(options, { id: 'deep' }).render(options).view
  expect(rows).toHaveLength(100_000)
  expect(rows.at(-1)!.guides).toHaveLength(99_999)
})
