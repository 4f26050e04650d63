<script setup lang="ts">
import { useTree, type CheckStrategy } from 'espalier/vue'
import { ref } from 'vue'
import { regions } from '../../shared/regions'
import { strategies } from '../../shared/strategies'

const checkStrategy = ref<CheckStrategy>('all')
const { rows, state, getTreeProps } = useTree({
  data: regions,
  checkable: true,
  announceChecks: true,
  checkStrategy,
})
</script>

<template>
  <div class="demo">
    <div class="panel">
      <div class="scroller" tabindex="-1">
        <ul v-bind="getTreeProps({ 'aria-label': 'Regions' })" class="tree">
          <!-- A row stays the same object until it changes, so v-memo skips all the others. -->
          <li
            v-for="row in rows"
            :key="row.id"
            v-memo="[row]"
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
      <fieldset class="choices">
        <legend>Strategy</legend>
        <label v-for="{ name, meaning } in strategies" :key="name">
          <input v-model="checkStrategy" type="radio" name="strategy" :value="name" />
          <code>{{ name }}</code> <span class="hint">{{ meaning }}</span>
        </label>
      </fieldset>
      <h2 id="value">Value</h2>
      <p role="status">Keys: {{ state.checkedKeys.length }}</p>
      <pre class="value" role="region" aria-labelledby="value" tabindex="0">{{
        JSON.stringify(state.checkedKeys, null, 1)
      }}</pre>
    </div>
  </div>
</template>
