<script setup lang="ts">
import type { Item } from '../../../core/src/testing/notation'
import { useTree, type Key } from '../index'

const props = defineProps<{ data: Item[] }>()
const checkedKeys = defineModel<Key[]>()
const { rows, getTreeProps } = useTree({
  data: () => props.data,
  checkable: true,
  checkedKeys,
  defaultExpandedKeys: 'all',
})
</script>

<template>
  <ul v-bind="getTreeProps()">
    <li v-for="row in rows" :key="row.id" v-bind="row.props">{{ row.label }}</li>
  </ul>
</template>
