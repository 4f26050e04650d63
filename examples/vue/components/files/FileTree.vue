<script setup lang="ts">
import { useMenu, type Key } from 'espalier/vue'
import { ref } from 'vue'
import { menuItems, run, type FileAction } from '../../../shared/file-actions'
import MenuList from '../MenuList.vue'
import DragLabel from './DragLabel.vue'
import FileRow from './FileRow.vue'
import type { Files } from './use-files'

// A pane's rows, and the one context menu that they share.
const { tree } = defineProps<{ tree: Files; name: string }>()

const target = ref<Key | null>(null)
const { menus, state, openAt } = useMenu({
  data: () => menuItems(tree.state.canPaste, target.value !== null),
  onAction: ({ key }) => run(tree, key as FileAction, target.value),
})

function openMenu(event: Event, x: number, y: number) {
  const row = tree.getRowFrom(event.target)
  // The input for a new name keeps the browser's own menu.
  if (row?.renameProps) return
  event.preventDefault()
  if (row) tree.store.focus(row.key)
  target.value = row && row.key
  openAt({ x, y })
}

// Browsers on a Mac have no key for the context menu, so this one is handled here.
function onKeydown(event: KeyboardEvent) {
  if (event.key !== 'F10' || !event.shiftKey) return
  const { left, width, bottom } = (event.target as Element).getBoundingClientRect()
  openMenu(event, left + width / 2, bottom)
}
</script>

<template>
  <div class="scroller" tabindex="-1" :data-row-menu="state.open && target !== null">
    <ul
      v-bind="tree.getTreeProps({ 'aria-label': name, onKeydown })"
      class="tree files"
      @contextmenu="openMenu($event, $event.clientX, $event.clientY)"
    >
      <FileRow v-for="row in tree.rows" :key="row.id" :row :filter="tree.filter" />
    </ul>
  </div>
  <DragLabel v-if="tree.state.draggedKeys.length > 0" :tree />
  <MenuList v-for="panel in menus" :key="panel.id" :panel />
</template>
