<script setup lang="ts">
import type { CascaderOptions } from '@espalier/core'
import type { Item } from '../../../core/src/testing/notation'
import { useCascader, type Key } from '../index'

const props = defineProps<{ data: Item[] | null; options?: Partial<CascaderOptions<Item>> }>()
const checkedKeys = defineModel<Key[]>()

const { columns, state, getTriggerProps } = useCascader({
  ...props.options,
  data: () => props.data,
  checkable: true,
  checkStrategy: 'parent',
  checkedKeys,
})
</script>

<template>
  <div>
    <button v-if="!options?.inline" v-bind="getTriggerProps({ 'aria-label': 'Place' })" />
    <div
      v-for="column in columns"
      :key="column.id"
      v-bind="column.getProps({ 'aria-label': 'Place' })"
    >
      <div v-for="row in column.rows" :key="row.id" v-bind="row.props">{{ row.text }}</div>
    </div>
    <output>{{ state.paths.map((path) => path.join('/')).join(' ') }}</output>
  </div>
</template>
