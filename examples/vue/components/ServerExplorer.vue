<script setup lang="ts">
import { useEditableTree, type Key } from 'espalier/vue'
import { computed, ref } from 'vue'
import { draftFolder, placeAfter } from '../../shared/explorer'
import { connect, messageOf, type Switches } from '../../shared/server-api'
import EditButtons from './EditButtons.vue'
import EntryRow from './EntryRow.vue'
import SourceStatus from './SourceStatus.vue'

const { treeName, switches } = defineProps<{ treeName: string; switches: Switches }>()
const checkedKeys = defineModel<Key[]>({ required: true })

const filter = ref('')
const refusal = ref('')
const server = computed(() => connect(treeName, switches))
const { rows, state, store, editor, startRename, runCommand, getTreeProps } = useEditableTree({
  source: () => server.value.source,
  sourceKey: () => treeName,
  async onEdit(edits): Promise<void> {
    editor.receive(await server.value.save(edits))
  },
  onEditError: (error) => (refusal.value = `Not saved. ${messageOf(error)}`),
  checkable: true,
  checkStrategy: 'parent',
  checkedKeys,
  selectionMode: 'multiple',
  filter,
  indent: 20,
  rowHeight: 28,
})

function create() {
  const folder = draftFolder()
  filter.value = ''
  editor.insert([folder], placeAfter(store.tree, store.focusedKey))
  startRename(folder.id)
}
</script>

<template>
  <div class="panel">
    <EditButtons :state @create="create" @rename="startRename" @command="runCommand" />
    <div class="toolbar">
      <input
        v-model="filter"
        class="input"
        type="search"
        aria-label="Search entries"
        placeholder="Search entries"
      />
      <SourceStatus :state :is-empty="rows.length === 0" />
      <button
        v-if="(state.error ?? state.searchError) !== undefined"
        class="button"
        @click="store.load(null)"
      >
        Try again
      </button>
    </div>
    <div class="scroller" tabindex="-1">
      <ul v-bind="getTreeProps({ 'aria-label': 'Entries' })" class="tree">
        <EntryRow v-for="row in rows" :key="row.id" :row :filter />
      </ul>
    </div>
    <div v-if="refusal" class="refusal">
      <p class="error">{{ refusal }}</p>
      <button class="button" @click="refusal = ''">Dismiss</button>
    </div>
  </div>
</template>
