import * as core from '@espalier/core'

const data = [{ key: 'a', size: 1 }]

export const tree = core.createTree(data)
export const store = core.createTreeStore({ data })
export const editor = core.createTreeEditor(store)
export const members = [{ ...tree }, { ...store }, { ...editor }] as const
export const parts = [{ ...tree.roots[0]! }, { ...store.getRows()[0]! }] as const
export const functions = { ...core }
