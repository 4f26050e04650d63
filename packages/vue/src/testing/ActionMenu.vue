<script setup lang="ts">
import type { Item } from '../../../core/src/testing/notation'
import { useMenu, type Key } from '../index'

const props = defineProps<{ data: Item[] | null; teleport?: boolean }>()
const emit = defineEmits<{ action: [key: Key] }>()
const checkedKeys = defineModel<Key[]>()
const open = defineModel<boolean>('open')

const { menus, getTriggerProps, getContextProps } = useMenu({
  data: () => props.data,
  checkedKeys,
  open,
  getCheckType: ({ key }) => (key === 'bold' ? 'checkbox' : undefined),
  onAction: ({ key }) => emit('action', key),
})
</script>

<template>
  <section v-bind="getContextProps()" aria-label="Canvas">
    <button v-bind="getTriggerProps()">Actions</button>
    <Teleport v-for="panel in menus" :key="panel.id" to="body" :disabled="!teleport">
      <div v-bind="panel.getProps()">
        <div v-for="row in panel.rows" :key="row.id" v-bind="row.props">{{ row.label }}</div>
      </div>
    </Teleport>
  </section>
</template>
