<script setup lang="ts">
import { reactive } from 'vue'
import { files, viewChoices } from '../../shared/files'
import FileButtons from '../components/files/FileButtons.vue'
import FileNotes from '../components/files/FileNotes.vue'
import FileTree from '../components/files/FileTree.vue'
import { useFiles } from '../components/files/use-files'

const view = reactive({ isSorted: true, isVirtual: false, isToggling: false })
const project = useFiles(files, view)
const shared = useFiles([], view)
</script>

<template>
  <div class="demo">
    <div class="panel">
      <div class="toolbar">
        <FileButtons
          :tree="project"
          :actions="['newFile', 'newFolder', 'rename', 'remove', 'undo', 'redo']"
        />
      </div>
      <div class="toolbar">
        <input
          v-model="project.filter"
          class="input"
          type="search"
          aria-label="Search files"
          placeholder="Search files"
        />
        <span class="hint">{{
          project.filter.trim() && `Matches: ${project.state.matchCount}`
        }}</span>
      </div>
      <FileTree :tree="project" name="Files" />
    </div>
    <div class="stack">
      <section class="panel second-pane" aria-labelledby="shared">
        <div class="toolbar">
          <h2 id="shared" class="pane-title">Shared</h2>
          <FileButtons :tree="shared" :actions="['cut', 'paste']" />
        </div>
        <FileTree :tree="shared" name="Shared" />
        <p v-if="shared.rowCount === 0" class="hint">Drag rows here, or files from your desktop.</p>
      </section>
      <div class="panel notes">
        <fieldset class="choices">
          <legend>View</legend>
          <label v-for="[name, label] in viewChoices" :key="name">
            <input v-model="view[name]" type="checkbox" />{{ label }}
          </label>
        </fieldset>
        <h2 id="move">Move the focused row in Files</h2>
        <div class="inline" role="group" aria-labelledby="move">
          <FileButtons :tree="project" :actions="['cut', 'copy', 'paste', 'outdent', 'indent']" />
          <FileButtons v-if="!view.isSorted" :tree="project" :actions="['moveUp', 'moveDown']" />
        </div>
      </div>
    </div>
    <FileNotes />
  </div>
</template>
