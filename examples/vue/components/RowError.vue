<script setup lang="ts">
import { messageOf } from '../../shared/server-api'

defineProps<{ error: unknown }>()
</script>

<template>
  <span v-if="error !== undefined" class="label error">{{ ` ${messageOf(error)}` }}</span>
</template>
