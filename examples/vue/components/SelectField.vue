<script setup lang="ts">
import { useSelect, type Key } from 'espalier/vue'
import { useId, useTemplateRef } from 'vue'
import type { Choice } from '../../shared/choices'
import { useDropdown } from './use-dropdown'

const props = defineProps<{
  label: string
  name: string
  data: Choice[]
  rowHeight?: number
  required?: boolean
}>()
const selectedKeys = defineModel<Key[]>({ default: () => [] })

const id = useId()
const { rows, tags, state, hiddenInputs, getTriggerProps, getPopupProps, getListProps } = useSelect(
  {
    data: () => props.data,
    name: () => props.name,
    required: () => props.required,
    selectedKeys,
    rowHeight: () => props.rowHeight,
  },
)
const style = useDropdown(useTemplateRef('anchor'), useTemplateRef('popup'))
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <button v-bind="getTriggerProps({ id })" ref="anchor" class="button trigger">
      {{ tags[0]?.label ?? 'Choose one' }}
    </button>
    <div
      v-if="state.open"
      v-bind="getPopupProps()"
      ref="popup"
      :style
      tabindex="0"
      class="popup options"
    >
      <div v-bind="getListProps()">
        <div v-for="row in rows" :key="row.id" v-bind="row.props" class="row">
          <span class="label">{{ row.label }}</span>
        </div>
      </div>
    </div>
    <input v-for="input in hiddenInputs" :key="input.value" v-bind="input" />
  </div>
</template>
