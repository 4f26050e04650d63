import fc from 'fast-check'
import { expect, it } from 'vitest'
import { createCascaderWidget, type TreeNode } from '../../index'
import { items, keyList, runs } from '../../testing/arbitraries'
import type { Item } from '../../testing/notation'

const withMembers = (nodes: readonly TreeNode<Item>[]): TreeNode<Item>[] =>
  nodes.flatMap((node) => [node, ...withMembers(node.isGroup ? node.children : [])])

it('lists in each column its branch’s children and their groups’ members, whatever else is expanded', () => {
  const property = fc.property(items(20, { minLength: 5 }), keyList, (data, expanded) => {
    const options = { data, inline: true }
    const widget = createCascaderWidget(options, { id: 'test' })
    const { store } = widget.render(options).view
    store.expand(expanded.length > 0 ? expanded : 'all')
    for (const { parentKey, rows } of widget.render(options).view.columns) {
      const children = store.tree.getNode(parentKey)?.children ?? store.tree.roots
      expect(rows.map(({ key }) => key)).toEqual(withMembers(children).map(({ key }) => key))
    }
  })
  fc.assert(property, runs(200))
})
