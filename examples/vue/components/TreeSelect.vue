<script setup lang="ts">
import { useSelect, type Key } from 'espalier/vue'
import { useId, useTemplateRef } from 'vue'
import type { Choice } from '../../shared/choices'
import Tags from './Tags.vue'
import { useDropdown } from './use-dropdown'

const props = defineProps<{ label: string; name: string; data: Choice[]; required?: boolean }>()
const checkedKeys = defineModel<Key[]>({ default: () => [] })

const id = useId()
const select = useSelect({
  data: () => props.data,
  name: () => props.name,
  required: () => props.required,
  checkedKeys,
  checkable: true,
  announceChecks: true,
  checkStrategy: 'parent',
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
      <button v-if="tags.length" type="button" class="hint" @click="select.clear">Clear</button>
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
        </div>
      </div>
      <p class="hint no-match">{{ rows.length ? '' : 'No match' }}</p>
    </div>
    <input v-for="input in hiddenInputs" :key="input.value" v-bind="input" />
  </div>
</template>
