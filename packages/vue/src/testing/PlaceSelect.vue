<script setup lang="ts">
import type { Item } from '../../../core/src/testing/notation'
import { useSelect, type Key } from '../index'

const props = defineProps<{ data: Item[] | null }>()
const selectedKeys = defineModel<Key[]>()
const open = defineModel<boolean>('open')

const { rows, state, hiddenInputs, getInputProps, getListProps } = useSelect({
  data: () => props.data,
  name: 'place',
  selectedKeys,
  open,
})
</script>

<template>
  <form aria-label="Form">
    <input v-bind="getInputProps({ 'aria-label': 'Place' })" />
    <div v-if="state.open" v-bind="getListProps()">
      <div v-for="row in rows" :key="row.id" v-bind="row.props">{{ row.label }}</div>
    </div>
    <input v-for="input in hiddenInputs" :key="input.value" v-bind="input" />
    <button type="reset">Reset</button>
  </form>
</template>
