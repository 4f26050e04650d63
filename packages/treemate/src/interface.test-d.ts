import type * as Theirs from 'treemate/lib/interface'
import { assertType, expectTypeOf, it } from 'vitest'
import { createIndexGetter, createTreeMate, flatten } from './index'
import type * as Ours from './interface'

type Item = { id: number }
type Group = { title: string }
type Divider = { line: true }

it("has treemate's types for items, options and answers", () => {
  expectTypeOf<Ours.Key>().toEqualTypeOf<Theirs.Key>()
  expectTypeOf<Ours.CheckStrategy>().toEqualTypeOf<Theirs.CheckStrategy>()
  expectTypeOf<Ours.RawNode>().toEqualTypeOf<Theirs.RawNode>()
  expectTypeOf<Ours.KeyedRawNode>().toEqualTypeOf<Theirs.KeyedRawNode>()
  expectTypeOf<Ours.GetPrevNextOptions>().toEqualTypeOf<Theirs.GetPrevNextOptions>()
  expectTypeOf<Ours.GetPathOptions<true>>().toEqualTypeOf<Theirs.GetPathOptions<true>>()
  expectTypeOf<Ours.GetNonLeafKeysOptions>().toEqualTypeOf<Theirs.GetNonLeafKeysOptions>()
  expectTypeOf<Ours.CheckOptions>().toEqualTypeOf<Theirs.CheckOptions>()
  expectTypeOf<Ours.MergedKeys>().toEqualTypeOf<Theirs.MergedKeys>()
  expectTypeOf<Ours.InputMergedKeys>().toEqualTypeOf<Theirs.InputMergedKeys>()
  expectTypeOf<Ours.TreeMateOptions<Item, Group, Divider>>().toEqualTypeOf<
    Theirs.TreeMateOptions<Item, Group, Divider>
  >()
})

it("gives trees and nodes that pass for treemate's, with two fields more", () => {
  const tree = createTreeMate<Item, Group, Divider>([])
  assertType<Theirs.TreeMate<Item, Group, Divider>>(tree)
  assertType<Theirs.MergedPath<Item, Group>>(tree.getPath(1, { includeGroup: true }))
  expectTypeOf<keyof Ours.TreeMate>().toEqualTypeOf<keyof Theirs.TreeMate | 'flattenedNodes'>()
  expectTypeOf<keyof Ours.TreeNode>().toEqualTypeOf<keyof Theirs.TreeNode | 'fIndex'>()
})

it('infers the item, and knows that a null key finds nothing', () => {
  const tree = createTreeMate([{ id: 1 }], { getKey: (item) => item.id })
  expectTypeOf(tree.getNode(1)!.rawNode).toEqualTypeOf<Item>()
  expectTypeOf(tree.getNext(null)).toEqualTypeOf<null>()
  expectTypeOf(flatten(tree.treeNodes)).toEqualTypeOf<Ours.TreeNode<Item>[]>()
  expectTypeOf(createIndexGetter(tree.flattenedNodes)(1)).toEqualTypeOf<number | null>()
})
