<script setup lang="ts">
import { onUnmounted, ref } from 'vue'
import { watchRequests } from '../../shared/watch-requests'

const text = ref('')
onUnmounted(watchRequests((latest) => (text.value = latest)))
</script>

<template>
  <h2 id="requests">Requests</h2>
  <pre class="value short" role="region" aria-labelledby="requests" tabindex="0">{{
    text || 'The first request starts Postgres,\nwhich takes a few seconds.'
  }}</pre>
</template>
