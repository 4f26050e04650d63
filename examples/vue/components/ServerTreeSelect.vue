<script setup lang="ts">
import { useSelect, type Key, type TreeSource } from '@espalier/vue'
import { useId, useTemplateRef } from 'vue'
import type { Entry } from '../../shared/entries'
import RowError from './RowError.vue'
import SourceStatus from './SourceStatus.vue'
import Tags from './Tags.vue'
import { useDropdown } from './use-dropdown'

const props = defineProps<{ label: string; name: string; source: TreeSource<Entry> }>()
const checkedKeys = defineModel<Key[]>({ required: true })

const id = useId()
const select = useSelect({
  source: () => props.source,
  name: () => props.name,
  checkable: true,
  announceChecks: true,
  checkStrategy: 'parent',
  checkedKeys,
  rowHeight: 28,
})
const { rows, tags, state, hiddenInputs, getInputProps, getPopupProps, getListProps } = select
const style = useDropdown(useTemplateRef('anchor'), useTemplateRef('popup'))
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <div ref="anchor" class="input tag-input">
      <Tags :tags @remove="select.remove" />
      <input v-bind="getInputProps({ id })" placeholder="Search" />
    </div>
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
