<script setup lang="ts">
import { useTree } from 'espalier/vue'
import { computed, onUnmounted, ref, shallowRef } from 'vue'
import { currentKey, fetchSite, hrefOf, onNavigate, type SitePage } from '../../shared/site'

const data = shallowRef<SitePage[]>()
fetchSite().then((site) => (data.value = site))

const key = ref(currentKey())
onUnmounted(onNavigate(() => (key.value = currentKey())))

const { rows, store, getTreeProps } = useTree({
  data,
  currentKey: key,
  selectionMode: 'none',
  rowHeight: 28,
})
const page = computed(() => store.tree.getNode(key.value))
</script>

<template>
  <div v-if="data" class="panel site">
    <nav class="scroller" tabindex="-1" aria-label="Reference">
      <div v-bind="getTreeProps({ 'aria-label': 'Pages' })" class="tree">
        <template v-for="row in rows" :key="row.id">
          <div v-if="row.isGroup" v-bind="row.props" class="row">{{ row.label }}</div>
          <a
            v-else
            v-bind="row.props"
            :href="hrefOf(row.key)"
            class="row"
            :style="{ '--level': row.level - 1 }"
          >
            <span v-bind="row.toggleProps" />
            <span class="label">{{ row.label }}</span>
          </a>
        </template>
      </div>
    </nav>
    <article>
      <h2>{{ page?.label ?? 'No such page' }}</h2>
      <p>
        <code>{{ key }}</code>
      </p>
      <p>
        The sidebar follows the address. Go to
        <a :href="hrefOf('javascript.builtins.Array.flat')">Array.flat</a> or
        <a :href="hrefOf('api.Window.scrollTo')">Window.scrollTo</a>, then press Back.
      </p>
    </article>
  </div>
</template>
