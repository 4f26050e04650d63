<script setup lang="ts">
import type { SourceState } from 'espalier'
import { computed } from 'vue'
import { describeSource } from '../../shared/server-api'

const { state, isEmpty } = defineProps<{ state: SourceState; isEmpty: boolean }>()
const status = computed(() => describeSource(state, isEmpty))
</script>

<template>
  <!-- Says why there are no rows, or why they are not the latest. -->
  <p class="no-match" :class="status.isError ? 'error' : 'hint'">{{ status.text }}</p>
</template>
