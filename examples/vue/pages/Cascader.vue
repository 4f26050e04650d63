<script setup lang="ts">
import type { Key } from '@espalier/vue'
import { ref } from 'vue'
import RegionPicker from '../components/RegionPicker.vue'

const value = ref<Key[]>([])
const inline = ref(false)
</script>

<template>
  <div class="demo">
    <div class="panel fields">
      <RegionPicker :key="String(inline)" v-model="value" label="Regions" :inline />
    </div>
    <div class="panel notes">
      <label><input v-model="inline" type="checkbox" />Show the columns inline</label>
      <h2 id="value">Value</h2>
      <p class="hint">A search may run over several levels: try “spain / gal”.</p>
      <pre class="value" role="region" aria-labelledby="value" tabindex="0">{{
        JSON.stringify(value, null, 1)
      }}</pre>
    </div>
  </div>
</template>
