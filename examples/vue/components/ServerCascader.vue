<script setup lang="ts">
import { useCascader, type Key, type TreeSource } from '@espalier/vue'
import { useId, useTemplateRef } from 'vue'
import type { Entry } from '../../shared/entries'
import RowError from './RowError.vue'
import SourceStatus from './SourceStatus.vue'
import { useDropdown } from './use-dropdown'

const props = defineProps<{ label: string; name: string; source: TreeSource<Entry> }>()
const selectedKeys = defineModel<Key[]>({ required: true })

const id = useId()
const { columns, state, hiddenInputs, getInputProps, getPopupProps } = useCascader({
  source: () => props.source,
  name: () => props.name,
  selectedKeys,
})
const style = useDropdown(useTemplateRef('anchor'), useTemplateRef('popup'))
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <input v-bind="getInputProps({ id })" ref="anchor" class="input trigger" placeholder="Search" />
    <div v-if="state.open" v-bind="getPopupProps()" ref="popup" :style class="popup">
      <div class="columns">
        <div v-for="column in columns" :key="column.id" v-bind="column.getProps()" class="options">
          <div v-for="row in column.rows" :key="row.id" v-bind="row.props" class="row">
            <span class="label">{{ row.text }}</span>
            <RowError :error="row.error" />
            <span v-if="!state.filter" v-bind="row.toggleProps" />
          </div>
        </div>
      </div>
      <SourceStatus :state :is-empty="!columns[0]?.rows.length" />
    </div>
    <input v-for="input in hiddenInputs" :key="input.value" v-bind="input" />
  </div>
</template>
