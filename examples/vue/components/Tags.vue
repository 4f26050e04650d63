<script setup lang="ts">
import type { Key, Tag } from 'espalier/vue'

const MAX_TAGS = 8

defineProps<{ tags: Tag<unknown>[] }>()
defineEmits<{ remove: [key: Key] }>()
</script>

<template>
  <!-- The buttons are no tab stops: Backspace in the input removes tags too. -->
  <button
    v-for="{ key, label } in tags.slice(0, MAX_TAGS)"
    :key="key"
    type="button"
    class="tag"
    tabindex="-1"
    :aria-label="`Remove ${label}`"
    @click="$emit('remove', key)"
  >
    <span class="label">{{ label }}</span>
  </button>
  <span v-if="tags.length > MAX_TAGS" class="hint">+{{ tags.length - MAX_TAGS }}</span>
</template>
