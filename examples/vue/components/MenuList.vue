<script setup lang="ts">
import type { MenuPanel } from 'espalier/vue'
import { autoUpdate, flip, offset, shift, useFloating } from '@floating-ui/vue'
import { toRef, useTemplateRef } from 'vue'
import type { Command } from '../../shared/commands'

// The menu or one of its submenus, beside whatever opened it.
const { panel } = defineProps<{ panel: MenuPanel<Command> }>()

const side = document.dir === 'rtl' ? 'left-start' : 'right-start'
const anchor = toRef(() => panel.anchor)
const { floatingStyles } = useFloating(anchor, useTemplateRef('list'), {
  placement: panel.level === 0 ? 'bottom-start' : side,
  strategy: 'fixed',
  middleware: [
    offset({ mainAxis: 4, alignmentAxis: panel.level && -5 }),
    flip(),
    shift({ padding: 8, crossAxis: true }),
  ],
  whileElementsMounted: autoUpdate,
})
</script>

<template>
  <div v-bind="panel.getProps()" ref="list" :style="floatingStyles" class="popup options menu">
    <div v-for="row in panel.rows" :key="row.id" v-bind="row.props" class="row">
      <template v-if="!row.ignored">
        <span v-bind="row.checkboxProps" />
        <span class="label">{{ row.label }}</span>
        <span v-if="row.data?.shortcut" class="shortcut" aria-hidden="true">{{
          row.data.shortcut
        }}</span>
        <span v-else v-bind="row.toggleProps" />
      </template>
    </div>
  </div>
</template>
