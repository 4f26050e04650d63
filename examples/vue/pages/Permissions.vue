<script setup lang="ts">
import { useTree, type Key } from 'espalier/vue'
import { ref } from 'vue'
import { granted, rights } from '../../shared/rights'

const checkedKeys = ref<Key[]>(granted)
const change = ref<{ added: Key[]; removed: Key[] }>({ added: [], removed: [] })
const readOnly = ref(false)
const { rows, state, store, getTreeProps } = useTree({
  data: rights,
  defaultExpandedKeys: 'all',
  checkable: true,
  checkSpread: 'grant',
  getCheckable: (right) => right.kind !== 'folder',
  getCheckDisabled: (right) => !!right.lock,
  readOnly,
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
      <div class="toolbar switches">
        <label>
          <input
            type="checkbox"
            :indeterminate="state.checkState === 'mixed'"
            :checked="state.checkState === 'checked'"
            :disabled="readOnly"
            @change="store[state.checkState === 'checked' ? 'uncheck' : 'check']('all')"
          />
          Grant all
        </label>
        <label><input v-model="readOnly" type="checkbox" /> Read only</label>
      </div>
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
              {{ row.data.lock ?? row.data.kind }}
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
      <p>
        A folder has no check box (<code>getCheckable</code>), and Home and Billing are locked
        (<code>getCheckDisabled</code>).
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
