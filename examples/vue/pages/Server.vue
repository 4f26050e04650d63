<script setup lang="ts">
import type { Key } from 'espalier/vue'
import { onUnmounted, reactive, ref } from 'vue'
import { onAddressChange, treeInAddress } from '../../shared/explorer'
import RequestLog from '../components/RequestLog.vue'
import ServerExplorer from '../components/ServerExplorer.vue'
import ServerSwitches from '../components/ServerSwitches.vue'

const treeName = ref(treeInAddress())
onUnmounted(onAddressChange(() => (treeName.value = treeInAddress())))

const switches = reactive({ isSlow: false, isFailing: false })
const value = ref<Key[]>([])
</script>

<template>
  <div class="demo">
    <ServerExplorer v-model="value" :tree-name :switches />
    <div class="panel notes">
      <p class="hint">
        Scroll through Scans, search for “geneve”, or drag a note into the read-only folder.
      </p>
      <ServerSwitches v-model:slow="switches.isSlow" v-model:failing="switches.isFailing" />
      <h2 id="value">Value</h2>
      <pre class="value short" role="region" aria-labelledby="value" tabindex="0">{{
        JSON.stringify(value, null, 1)
      }}</pre>
      <RequestLog />
    </div>
  </div>
</template>
