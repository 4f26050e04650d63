<script setup lang="ts">
import { useTree, type Key } from '@espalier/vue'
import { ref } from 'vue'
import { granted, rights } from '../../shared/rights'

const checkedKeys = ref<Key[]>(granted)
const change = ref<{ added: Key[]; removed: Key[] }>({ added: [], removed: [] })
const { rows, getTreeProps } = useTree({
  data: rights,
  defaultExpandedKeys: 'all',
  checkable: true,
  checkSpread: 'grant',
  checkedKeys,
  onCheckedKeysChange(keys, { added, removed }) {
    checkedKeys.value = keys
    change.value = { added, removed }
  },
})
</script>

<template>
  <div class="demo">
    <div class="panel">
      <div class="scroller" tabindex="-1">
        <ul v-bind="getTreeProps({ 'aria-label': 'Permissions' })" class="tree">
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
            <span class="detail" aria-hidden="true">
              {{ row.disabled ? 'owners only' : row.data.kind }}
            </span>
          </li>
        </ul>
      </div>
    </div>
    <div class="panel notes">
      <p>
        With <code>checkSpread: 'grant'</code>, checking a button also grants its page and module,
        and checking a page grants its buttons. Unchecking takes back only the row and what is
        inside it.
      </p>
      <h2 id="value">Value</h2>
      <pre class="value" role="region" aria-labelledby="value" tabindex="0">{{
        JSON.stringify(checkedKeys, null, 1)
      }}</pre>
      <h2>Last change</h2>
      <dl class="difference">
        <dt>Added</dt>
        <dd>{{ change.added.join(', ') || 'nothing' }}</dd>
        <dt>Removed</dt>
        <dd>{{ change.removed.join(', ') || 'nothing' }}</dd>
      </dl>
    </div>
  </div>
</template>
