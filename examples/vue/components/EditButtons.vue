<script setup lang="ts">
import type { EditableTreeState, EditCommand, Key } from 'espalier/vue'

defineProps<{ state: Pick<EditableTreeState, 'focusedKey' | 'canUndo' | 'canRedo'> }>()
defineEmits<{ create: []; rename: [key: Key]; command: [command: EditCommand] }>()
</script>

<template>
  <div class="toolbar">
    <button class="button" @click="$emit('create')">New folder</button>
    <button
      class="button"
      :aria-disabled="state.focusedKey === null"
      @click="state.focusedKey !== null && $emit('rename', state.focusedKey)"
    >
      Rename
    </button>
    <button
      class="button"
      :aria-disabled="state.focusedKey === null"
      @click="$emit('command', 'remove')"
    >
      Delete
    </button>
    <button class="button" :aria-disabled="!state.canUndo" @click="$emit('command', 'undo')">
      Undo
    </button>
    <button class="button" :aria-disabled="!state.canRedo" @click="$emit('command', 'redo')">
      Redo
    </button>
  </div>
</template>
