<script setup lang="ts">
const isSlow = defineModel<boolean>('slow')
const isFailing = defineModel<boolean>('failing')
</script>

<template>
  <fieldset class="choices">
    <legend>The server</legend>
    <label><input v-model="isSlow" type="checkbox" role="switch" />Answer slowly</label>
    <label><input v-model="isFailing" type="checkbox" role="switch" />Make requests fail</label>
  </fieldset>
</template>
