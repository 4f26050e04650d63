<script setup lang="ts">
import { useSelect, type Key, type TreeSource } from 'espalier/vue'
import { useField } from 'vee-validate'
import { computed, ref, useId, useTemplateRef, watch } from 'vue'
import type { Entry } from '../../shared/entries'
import RowError from './RowError.vue'
import SourceStatus from './SourceStatus.vue'
import Tags from './Tags.vue'
import { useDropdown } from './use-dropdown'

const props = defineProps<{
  label: string
  name: string
  source: TreeSource<Entry>
  maxKeys: number
  getCheckable: (entry: Entry) => boolean
}>()
const { value, meta, errorMessage, handleBlur } = useField<Key[]>(
  () => props.name,
  (keys) => keys.length > 0 || 'Choose at least one.',
)
const error = computed(() => (meta.touched ? errorMessage.value : undefined))
const isRefused = ref(false)

const id = useId()
const select = useSelect({
  source: () => props.source,
  name: () => props.name,
  required: true,
  checkable: true,
  announceChecks: true,
  checkStrategy: 'parent',
  checkedKeys: value,
  getCheckable: props.getCheckable,
  maxKeys: () => props.maxKeys,
  onMaxKeys: () => (isRefused.value = true),
  accordion: true,
  onFocusLeave: () => handleBlur(undefined, true),
  rowHeight: 28,
})
const { rows, tags, state, hiddenInputs, getInputProps, getPopupProps, getListProps } = select
const style = useDropdown(useTemplateRef('anchor'), useTemplateRef('popup'))
watch([value, () => state.open], () => (isRefused.value = false))
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <p :id="`${id}-hint`" :class="isRefused ? 'error' : 'hint'">
      Up to {{ maxKeys }}.{{ isRefused ? ' Remove one first.' : '' }}
    </p>
    <div ref="anchor" class="input tag-input">
      <Tags :tags @remove="select.remove" />
      <input
        v-bind="getInputProps({ id })"
        placeholder="Search"
        :aria-invalid="!!error"
        :aria-describedby="`${id}-hint ${id}-error`"
      />
    </div>
    <p :id="`${id}-error`" class="error">{{ error }}</p>
    <div
      v-if="state.open"
      v-bind="getPopupProps()"
      ref="popup"
      :style
      tabindex="0"
      class="popup options"
    >
      <div v-bind="getListProps()">
        <div
          v-for="row in rows"
          :key="row.id"
          v-bind="row.props"
          class="row"
          :style="{ '--level': row.level }"
        >
          <span v-bind="row.toggleProps" />
          <span v-bind="row.checkboxProps" />
          <span class="label">{{ row.label }}</span>
          <RowError :error="row.error" />
        </div>
      </div>
      <SourceStatus :state :is-empty="rows.length === 0" />
    </div>
    <input v-for="input in hiddenInputs" :key="input.value" v-bind="input" />
  </div>
</template>
