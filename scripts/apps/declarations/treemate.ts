import * as treemate from 'treemate'
import { ref } from 'vue'

export const mate = treemate.createTreeMate([{ key: 'a' }])
export const path = mate.getPath('a')
export const functions = { ...treemate }

// A ref's type is written out member by member, at every depth.
export const rows = ref<treemate.TreeNode[]>([])
export const held = ref(mate)
