// The calls that rc-tree's component makes for each action, without React.
import { conductCheck } from 'rc-tree/lib/utils/conductUtil.js'
import { convertDataToEntities, flattenTreeData } from 'rc-tree/lib/utils/treeUtil.js'
import { checkStates, moveItem, pathOf, prune, withKey } from './by-hand.js'

export function create({ data, checked, expanded }) {
  let entities, rows, value, checkOf

  function adopt({ checkedKeys, halfCheckedKeys }) {
    value = checkedKeys
    checkOf = checkStates(checkedKeys, halfCheckedKeys)
  }

  function readData() {
    entities = convertDataToEntities(data).keyEntities
    rows = flattenTreeData(data, true)
    const result =
      checked.length > 0
        ? conductCheck(checked, true, entities)
        : { checkedKeys: [], halfCheckedKeys: [] }
    adopt(result)
    return result.halfCheckedKeys
  }

  let halfCheckedKeys = readData()
  return {
    rowCount: () => rows.length,
    rows: (start, end) =>
      rows
        .slice(start, end)
        .map(({ key }) => ({ key, level: entities[key].level, check: checkOf(key) })),
    // The component cascades twice to untick. Once is enough when the value is already complete.
    tick(key, isChecked) {
      const mode = isChecked || { checked: false, halfCheckedKeys }
      const result = conductCheck(withKey(value, key, isChecked), mode, entities)
      halfCheckedKeys = result.halfCheckedKeys
      adopt(result)
    },
    value: () => value,
    fold(key, isOpen) {
      expanded = withKey(expanded, key, isOpen)
      rows = flattenTreeData(data, expanded)
    },
    search(text) {
      rows = flattenTreeData(text ? prune(data, text) : data, true)
    },
    move(key, parentKey, index) {
      const { node, parent } = entities[key]
      data = moveItem(data, node, pathOf(parent), pathOf(entities[parentKey]), index)
      halfCheckedKeys = readData()
      return data
    },
  }
}
