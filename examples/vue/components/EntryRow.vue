<script setup lang="ts">
import { splitByMatches } from 'espalier'
import type { EditableRow, SourceRow } from 'espalier/vue'
import type { Entry } from '../../shared/entries'
import RowError from './RowError.vue'

defineProps<{ row: SourceRow<EditableRow<Entry>>; filter: string }>()
</script>

<template>
  <li
    v-bind="row.props"
    class="row"
    :style="{ '--level': row.level, '--drop-level': row.drop?.level }"
  >
    <span v-bind="row.toggleProps" />
    <span v-bind="row.checkboxProps" />
    <span v-if="!row.isMore" class="file-icon" />
    <input v-if="row.renameProps" v-bind="row.renameProps" />
    <span v-else class="label">
      <template
        v-for="({ text, matched }, at) in splitByMatches(row.label, row.matched ? filter : '')"
        :key="at"
      >
        <mark v-if="matched">{{ text }}</mark>
        <template v-else>{{ text }}</template>
      </template>
    </span>
    <RowError :error="row.error" />
  </li>
</template>
