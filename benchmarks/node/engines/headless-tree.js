import {
  buildProxiedInstance,
  checkboxesFeature,
  createTree,
  syncDataLoaderFeature,
} from '@headless-tree/core'
import { eachItem } from '../../data/generate.js'

const ROOT = 'root'
const CHECKS = { checked: 'checked', indeterminate: 'mixed', unchecked: 'unchecked' }

/** It asks for items by id, each with the ids of its children. */
export function prepare({ data, checked, expanded }) {
  const items = new Map()
  const add = ({ key, label, children }) =>
    items.set(key, { label, children: children?.map((child) => child.key) })
  add({ key: ROOT, children: data })
  eachItem(data, add)
  return { items, checked, expanded }
}

export function create({ items, checked, expanded }) {
  const tree = createTree({
    // Its advice for large trees.
    instanceBuilder: buildProxiedInstance,
    rootItemId: ROOT,
    initialState: { expandedItems: expanded, checkedItems: checked },
    getItemName: (item) => item.getItemData().label,
    isItemFolder: (item) => item.getItemData().children !== undefined,
    dataLoader: {
      getItem: (id) => items.get(id),
      getChildren: (id) => items.get(id).children ?? [],
    },
    features: [syncDataLoaderFeature, checkboxesFeature],
  })
  tree.setMounted(true)
  tree.rebuildTree()
  return {
    rowCount: () => tree.getItems().length,
    rows: (start, end) =>
      tree
        .getItems()
        .slice(start, end)
        .map((item) => ({
          key: item.getId(),
          level: item.getItemMeta().level,
          check: CHECKS[item.getCheckedState()],
        })),
    tick: (key, isChecked) =>
      tree.getItemInstance(key)[isChecked ? 'setChecked' : 'setUnchecked'](),
    value: () => tree.getState().checkedItems,
    fold: (key, isOpen) => tree.getItemInstance(key)[isOpen ? 'expand' : 'collapse'](),
    // Its data is changed in place, so there is no new data to give.
    move(key, parentKey, index) {
      const siblings = tree.getItemInstance(key).getParent().getItemData().children
      siblings.splice(siblings.indexOf(key), 1)
      items.get(parentKey).children.splice(index, 0, key)
      tree.rebuildTree()
    },
  }
}
