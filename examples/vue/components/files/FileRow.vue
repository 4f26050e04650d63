<script setup lang="ts">
import { splitByMatches } from 'espalier'
import type { EditableRow } from 'espalier/vue'
import { extensionOf, type Entry } from '../../../shared/files'

defineProps<{ row: EditableRow<Entry>; filter: string }>()
</script>

<template>
  <li
    v-bind="row.props"
    class="row"
    :style="{ '--level': row.level, '--drop-level': row.drop?.level }"
  >
    <span class="guides">
      <span v-for="(goesOn, level) in row.guides" :key="level" :data-goes-on="goesOn" />
    </span>
    <span v-bind="row.toggleProps" />
    <span class="file-icon" :data-extension="extensionOf(row.label)" />
    <input v-if="row.renameProps" v-bind="row.renameProps" />
    <span v-else class="label">
      <template v-for="({ text, matched }, at) in splitByMatches(row.label, filter)" :key="at">
        <mark v-if="matched">{{ text }}</mark>
        <template v-else>{{ text }}</template>
      </template>
    </span>
  </li>
</template>
