export type { TreeOptions } from './tree/accessors'
export type { CheckOptions, CheckStrategy } from './tree/checks'
export { createTree, type CheckResult, type Keys, type Tree } from './tree/create-tree'
export { TreeError, type TreeErrorCode } from './tree/errors'
export type { Key } from './tree/keys'
export { findSibling, type NavigableNode, type NavigateOptions } from './tree/navigate'
export type { TreeNode } from './tree/node'

export { createTreeStore } from './store/create-tree-store'
export type { FocusMove } from './store/focus'
export {
  getMatchRanges,
  splitByMatches,
  type LabelPart,
  type MatchRange,
} from './store/match-ranges'
export type { ChangeDetails, CheckDetails, SelectionMode, TreeStoreOptions } from './store/options'
export type { Row } from './store/row'
export type { TreeSnapshot } from './store/snapshot'
export type { TreeStore } from './store/tree-store'

export {
  createTreeEditor,
  type TreeEditor,
  type TreeEditorOptions,
} from './editing/create-tree-editor'
export type { EditPlace } from './editing/place'
