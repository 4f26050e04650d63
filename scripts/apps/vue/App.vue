<script setup lang="ts">
import { fromParentIds } from '@espalier/data'
import { useTree, type Key } from '@espalier/vue'
import { ref } from 'vue'

const data = fromParentIds([
  { id: 'europe', parentId: null, name: 'Europe' },
  { id: 'fr', parentId: 'europe', name: 'France' },
  { id: 'it', parentId: 'europe', name: 'Italy' },
])
const checkedKeys = ref<Key[]>([])
const { rows, getTreeProps } = useTree({
  data,
  checkable: true,
  defaultExpandedKeys: 'all',
  checkedKeys,
})
// @ts-expect-error: items keep their type, which has no such field
void rows.value[0]?.data.population
</script>

<template>
  <ul v-bind="getTreeProps({ 'aria-label': 'Regions' })">
    <li v-for="row in rows" :key="row.id" v-bind="row.props">
      <span v-bind="row.checkboxProps">☐</span> {{ row.data.name }}
    </li>
  </ul>
  <output>{{ checkedKeys.join() }}</output>
</template>
