<script setup lang="ts">
import { canRun, labels, run, type FileAction } from '../../../shared/file-actions'
import type { Files } from './use-files'

defineProps<{ tree: Files; actions: FileAction[] }>()
</script>

<template>
  <!-- Unlike disabled, aria-disabled lets a button keep focus when it has nothing more to do. -->
  <button
    v-for="action in actions"
    :key="action"
    class="button"
    :aria-disabled="!canRun(tree.state, action)"
    @click="run(tree, action)"
  >
    {{ labels[action] }}
  </button>
</template>
