<script setup lang="ts">
import { useTree } from 'espalier/vue'
import { ref, useTemplateRef } from 'vue'
import { plantOrchards } from '../../shared/million'

const { rows, rowCount, store, getTreeProps } = useTree({
  data: plantOrchards(),
  checkable: true,
  rowHeight: 28,
})

const list = useTemplateRef('list')
const key = ref(654_321)

function jump() {
  store.reveal(key.value)
  store.focus(key.value)
  list.value?.focus({ preventScroll: true })
}
</script>

<template>
  <div class="demo">
    <div class="panel">
      <div class="toolbar">
        <button class="button" @click="store.expand('all')">Open all</button>
        <button class="button" @click="store.collapse('all')">Close all</button>
        <button class="button" @click="store.check('all')">Tick all</button>
        <button class="button" @click="store.uncheck('all')">Untick all</button>
      </div>
      <div class="scroller" tabindex="-1">
        <ul v-bind="getTreeProps({ 'aria-label': 'Orchards' })" ref="list" class="tree">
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
            <span class="detail" aria-hidden="true">{{ row.key }}</span>
          </li>
        </ul>
      </div>
    </div>
    <div class="panel notes">
      <h2>Rows</h2>
      <p role="status" class="figure">{{ rowCount.toLocaleString('en') }}</p>
      <p class="hint">{{ rows.length }} of them are in the DOM.</p>
      <h2>Jump to a node</h2>
      <form class="inline" @submit.prevent="jump">
        <label
          >Key <input v-model="key" class="input" type="number" min="1" max="1000000" required
        /></label>
        <button class="button">Jump</button>
      </form>
    </div>
  </div>
</template>
