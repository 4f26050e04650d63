<script setup lang="ts">
import { ref } from 'vue'
import type { Item } from '../../../core/src/testing/notation'
import { useTree, type Key } from '../index'

const { data } = defineProps<{ data: Item[] }>()

const checkedKeys = ref<Key[]>([])
const { rows, getTreeProps } = useTree({ data, checkable: true, checkedKeys })

defineExpose({ checkedKeys })
</script>

<template>
  <ul v-bind="getTreeProps({ 'aria-label': 'Regions' })">
    <li v-for="row in rows" :key="row.id" v-bind="row.props">
      <span v-bind="row.toggleProps" /> <span v-bind="row.checkboxProps" /> {{ row.label }}
    </li>
  </ul>
</template>
