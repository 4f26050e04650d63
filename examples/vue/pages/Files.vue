<script setup lang="ts">
import { useEditableTree } from '@espalier/vue'
import { ref, shallowRef } from 'vue'
import {
  file,
  files,
  folder,
  moves,
  openAtFirst,
  placeAtFocus,
  shortcuts,
  type Entry,
} from '../../shared/files'
import FileRow from '../components/FileRow.vue'

const data = shallowRef(files)
const filter = ref('')
const isVirtual = ref(false)
const { rows, state, store, editor, startRename, runCommand, getTreeProps } = useEditableTree({
  data,
  onDataChange: (edited) => (data.value = edited),
  defaultExpandedKeys: openAtFirst,
  selectionMode: 'multiple',
  filter,
  indent: 20,
  rowHeight: () => (isVirtual.value ? 28 : undefined),
})

function create(entry: Entry) {
  filter.value = ''
  editor.insert([entry], placeAtFocus(store))
  store.select([entry.id])
  startRename(entry.id)
}
</script>

<template>
  <div class="demo">
    <div class="panel">
      <!-- Unlike disabled, aria-disabled lets a button keep focus when it has nothing more to do. -->
      <div class="toolbar">
        <button class="button" @click="create(file('Untitled'))">New file</button>
        <button class="button" @click="create(folder('Untitled'))">New folder</button>
        <button
          class="button"
          :aria-disabled="state.focusedKey === null"
          @click="state.focusedKey !== null && startRename(state.focusedKey)"
        >
          Rename
        </button>
        <button
          class="button"
          :aria-disabled="state.focusedKey === null"
          @click="runCommand('remove')"
        >
          Delete
        </button>
        <button class="button" :aria-disabled="!state.canUndo" @click="runCommand('undo')">
          Undo
        </button>
        <button class="button" :aria-disabled="!state.canRedo" @click="runCommand('redo')">
          Redo
        </button>
      </div>
      <div class="toolbar">
        <input
          v-model="filter"
          class="input"
          type="search"
          aria-label="Search files"
          placeholder="Search files"
        />
        <span class="hint">{{ filter.trim() && `Matches: ${state.matchCount}` }}</span>
      </div>
      <div class="scroller" tabindex="-1">
        <ul v-bind="getTreeProps({ 'aria-label': 'Files' })" class="tree">
          <FileRow v-for="row in rows" :key="row.id" :row :filter />
        </ul>
      </div>
    </div>
    <div class="panel notes">
      <h2>Keyboard</h2>
      <dl class="shortcuts">
        <div v-for="{ keys, action } in shortcuts" :key="keys">
          <dt>{{ action }}</dt>
          <dd>
            <kbd>{{ keys }}</kbd>
          </dd>
        </div>
      </dl>
      <h2 id="move">Move the focused row</h2>
      <div class="inline" role="group" aria-labelledby="move">
        <button
          v-for="{ command, label } in moves"
          :key="command"
          class="button"
          :aria-disabled="
            command === 'paste' ? state.cutKeys.length === 0 : state.focusedKey === null
          "
          @click="runCommand(command)"
        >
          {{ label }}
        </button>
      </div>
      <h2>Dragging</h2>
      <p class="hint">
        With a finger, hold a row to pick it up. Below the last row of a folder, move sideways to
        choose the level.
      </p>
      <label><input v-model="isVirtual" type="checkbox" />Render only the rows in view</label>
    </div>
  </div>
</template>
