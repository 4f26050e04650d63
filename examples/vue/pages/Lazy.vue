<script setup lang="ts">
import { useTree } from 'espalier/vue'
import { onUnmounted, ref } from 'vue'
import { keepState } from '../../shared/keep-state'
import { fetchFeatures, type Feature } from '../../shared/mdn'

// A branch with no children is one that is still to be loaded.
const platform: Feature[] = [{ key: '', label: 'The web platform', isLeaf: false }]

const fail = ref(false)
const { rows, state, store, getTreeProps } = useTree({
  data: platform,
  defaultExpandedKeys: [''],
  loadChildren: (feature, { signal }) => fetchFeatures(feature.key, { signal, fail: fail.value }),
  checkable: true,
  checkStrategy: 'parent',
  rowHeight: 28,
})
onUnmounted(keepState(store, 'vue-features'))
</script>

<template>
  <div class="demo">
    <div class="panel">
      <div class="toolbar">
        <label><input v-model="fail" type="checkbox" role="switch" />Make requests fail</label>
      </div>
      <div class="scroller" tabindex="-1">
        <ul v-bind="getTreeProps({ 'aria-label': 'Features' })" class="tree">
          <li
            v-for="row in rows"
            :key="row.id"
            v-bind="row.props"
            class="row"
            :style="{ '--level': row.level }"
          >
            <span v-bind="row.toggleProps" />
            <span v-bind="row.checkboxProps" />
            <span class="label">{{ row.label }}</span>
            <span v-if="row.error instanceof Error" class="label error"
              >{{ row.error.message }}. Open it to try again.</span
            >
          </li>
        </ul>
      </div>
    </div>
    <div class="panel notes">
      <h2 id="value">Value</h2>
      <p class="hint">Tick a branch before it has loaded, and its children arrive ticked.</p>
      <pre class="value" role="region" aria-labelledby="value" tabindex="0">{{
        JSON.stringify(state.checkedKeys, null, 1)
      }}</pre>
    </div>
  </div>
</template>
