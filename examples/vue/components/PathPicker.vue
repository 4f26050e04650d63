<script setup lang="ts">
import { useCascader, type Key } from 'espalier/vue'
import { useId, useTemplateRef } from 'vue'
import type { Step } from '../../shared/paths'
import { useDropdown } from './use-dropdown'

const { data, loadChildren } = defineProps<{
  label: string
  data: Step[]
  loadChildren?: (item: Step) => Promise<Step[]>
}>()
const paths = defineModel<Key[][]>({ required: true })

const id = useId()
const { columns, tags, state, getTriggerProps, getPopupProps } = useCascader({
  data: () => data,
  loadChildren,
  paths,
  getSelectable: (step) => !step.isSold,
  rowHeight: 28,
  expandOnHover: true,
})
const style = useDropdown(useTemplateRef('anchor'), useTemplateRef('popup'))
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <button v-bind="getTriggerProps({ id })" ref="anchor" class="button trigger">
      {{ tags[0]?.path.join(' / ') ?? 'Choose one' }}
    </button>
    <div v-if="state.open" v-bind="getPopupProps()" ref="popup" :style class="popup columns thirds">
      <div v-for="column in columns" :key="column.id" class="options" tabindex="0">
        <div v-bind="column.getProps()">
          <div v-for="row in column.rows" :key="row.id" v-bind="row.props" class="row">
            <span class="label">{{ row.text }}</span>
            <span v-if="row.data.isSold" class="detail">sold</span>
            <span v-if="!row.isLeaf" v-bind="row.toggleProps" />
          </div>
        </div>
      </div>
    </div>
  </div>
</template>
