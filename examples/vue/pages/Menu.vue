<script setup lang="ts">
import { useMenu, type Key } from 'espalier/vue'
import { ref } from 'vue'
import { commands } from '../../shared/commands'
import MenuList from '../components/MenuList.vue'

const chosen = ref('Nothing yet')
const checkedKeys = ref<Key[]>(['Medium'])
const { menus, getTriggerProps, getContextProps } = useMenu({
  data: commands,
  checkedKeys,
  onAction: (row) => (chosen.value = row.label),
})
</script>

<template>
  <div class="demo">
    <div class="panel">
      <div class="toolbar">
        <button v-bind="getTriggerProps()" class="button trigger">Actions</button>
        <MenuList v-for="panel in menus" :key="panel.id" :panel />
      </div>
      <section
        v-bind="getContextProps()"
        aria-label="Note"
        tabindex="0"
        class="note"
        :data-style="checkedKeys.join(' ')"
      >
        <p>Right-click here for the same menu.</p>
      </section>
    </div>
    <div class="panel notes">
      <h2>Last chosen</h2>
      <p role="status">{{ chosen }}</p>
      <h2>Checked</h2>
      <p>{{ checkedKeys.join(', ') }}</p>
      <h2>Try</h2>
      <p class="hint">
        Rest on Export, then cut the corner to Web page: the submenu stays open. Type a letter to
        jump to an item.
      </p>
    </div>
  </div>
</template>
