<script setup lang="ts">
import type { Item } from '../../../core/src/testing/notation'
import { useMenu, type Key } from '../index'

const props = defineProps<{ data: Item[] | null }>()
const checkedKeys = defineModel<Key[]>()
const open = defineModel<boolean>('open')

const { menus, getTriggerProps, getContextProps } = useMenu({
  data: () => props.data,
  checkedKeys,
  open,
  getCheckType: ({ key }) => (key === 'bold' ? 'checkbox' : undefined),
})
</script>

<template>
  <section v-bind="getContextProps()" aria-label="Canvas">
    <button v-bind="getTriggerProps()">Actions</button>
    <div v-for="panel in menus" :key="panel.id" v-bind="panel.getProps()">
      <div v-for="row in panel.rows" :key="row.id" v-bind="row.props">{{ row.label }}</div>
    </div>
  </section>
</template>
