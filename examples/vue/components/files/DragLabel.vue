<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue'
import { describeDrag } from '../../../shared/file-actions'
import { followPointer } from '../../../shared/follow-pointer'
import type { Files } from './use-files'

defineProps<{ tree: Files }>()

const label = useTemplateRef('label')
watchPostEffect((onCleanup) => label.value && onCleanup(followPointer(label.value)))
</script>

<template>
  <div ref="label" class="drag-label" aria-hidden="true">
    {{ describeDrag(tree.store, tree.state.draggedKeys) }}
  </div>
</template>
