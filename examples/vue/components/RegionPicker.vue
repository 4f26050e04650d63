<script setup lang="ts">
import { useCascader, type Key } from 'espalier/vue'
import { useId, useTemplateRef } from 'vue'
import type { Rules } from '../../shared/region-rules'
import { regions } from '../../shared/regions'
import Tags from './Tags.vue'
import { useDropdown } from './use-dropdown'

const { inline, rules } = defineProps<{ label: string; inline?: boolean; rules?: Rules }>()
const checkedKeys = defineModel<Key[]>({ required: true })

const id = useId()
const { columns, tags, state, remove, getInputProps, getPopupProps } = useCascader({
  data: regions.filter((country) => country.children?.length),
  inline: () => inline,
  ...rules,
  checkable: true,
  checkStrategy: 'parent',
  checkedKeys,
})
const style = useDropdown(useTemplateRef('anchor'), useTemplateRef('popup'))
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <div ref="anchor" class="input tag-input">
      <Tags :tags @remove="remove" />
      <input v-bind="getInputProps({ id })" placeholder="Search" />
    </div>
    <div
      v-if="state.open"
      v-bind="inline ? {} : getPopupProps({ style, class: 'popup' })"
      ref="popup"
      class="columns"
    >
      <div v-for="column in columns" :key="column.id" v-bind="column.getProps()" class="options">
        <div v-for="row in column.rows" :key="row.id" v-bind="row.props" class="row">
          <span v-bind="row.checkboxProps" />
          <span class="label">{{ row.text }}</span>
          <span v-if="!state.filter" v-bind="row.toggleProps" />
        </div>
      </div>
      <p class="hint no-match">{{ columns[0]?.rows.length ? '' : 'No match' }}</p>
    </div>
  </div>
</template>
