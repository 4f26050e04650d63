<script setup lang="ts">
import { useCascader, type Key, type TreeSource } from 'espalier/vue'
import { useField } from 'vee-validate'
import { computed, useId, useTemplateRef } from 'vue'
import type { Entry } from '../../shared/entries'
import RowError from './RowError.vue'
import SourceStatus from './SourceStatus.vue'
import { useDropdown } from './use-dropdown'

const props = defineProps<{
  label: string
  name: string
  source: TreeSource<Entry>
  getSelectable: (entry: Entry) => boolean
}>()
const { value, meta, errorMessage, handleBlur } = useField<Key[]>(
  () => props.name,
  (keys) => keys.length > 0 || 'Choose one.',
)
const error = computed(() => (meta.touched ? errorMessage.value : undefined))

const id = useId()
const { columns, state, hiddenInputs, getInputProps, getPopupProps } = useCascader({
  source: () => props.source,
  name: () => props.name,
  required: true,
  selectedKeys: value,
  getSelectable: props.getSelectable,
  onFocusLeave: () => handleBlur(undefined, true),
})
const style = useDropdown(useTemplateRef('anchor'), useTemplateRef('popup'))
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <div ref="anchor" class="input tag-input">
      <input
        v-bind="getInputProps({ id })"
        placeholder="Search"
        :aria-invalid="!!error"
        :aria-describedby="`${id}-error`"
      />
    </div>
    <p :id="`${id}-error`" class="error">{{ error }}</p>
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
