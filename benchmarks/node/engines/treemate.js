import { createTreeMate } from 'treemate'
import { checkStates, moveItem, pathOf, prune, withKey } from './by-hand.js'

export function create({ data, checked, expanded }) {
  let tree = createTreeMate(data)
  let rows = tree.getFlattenedNodes()
  let value, checkOf

  function adopt({ checkedKeys, indeterminateKeys }) {
    value = checkedKeys
    checkOf = checkStates(checkedKeys, indeterminateKeys)
  }

  // With no value there is nothing to cascade.
  adopt(checked.length > 0 ? tree.getCheckedKeys(checked) : { checkedKeys: [] })
  return {
    rowCount: () => rows.length,
    rows: (start, end) =>
      rows.slice(start, end).map(({ key, level }) => ({ key, level, check: checkOf(key) })),
    tick: (key, isChecked) => adopt(isChecked ? tree.check(key, value) : tree.uncheck(key, value)),
    value: () => value,
    fold(key, isOpen) {
      expanded = withKey(expanded, key, isOpen)
      rows = tree.getFlattenedNodes(expanded)
    },
    search(text) {
      rows = (text ? createTreeMate(prune(data, text)) : tree).getFlattenedNodes()
    },
    move(key, parentKey, index) {
      const { rawNode, parent } = tree.getNode(key)
      data = moveItem(data, rawNode, pathOf(parent), pathOf(tree.getNode(parentKey)), index)
      tree = createTreeMate(data)
      rows = tree.getFlattenedNodes()
      adopt(tree.getCheckedKeys(checked))
      return data
    },
  }
}
