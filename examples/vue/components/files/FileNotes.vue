<script setup lang="ts">
import { shortcuts } from '../../../shared/file-actions'
</script>

<template>
  <div class="panel notes file-notes">
    <h2>Keyboard</h2>
    <dl class="shortcuts">
      <div v-for="{ keys, action } in shortcuts" :key="keys">
        <dt>{{ action }}</dt>
        <dd>
          <kbd>{{ keys }}</kbd>
        </dd>
      </div>
    </dl>
    <h2>Dragging</h2>
    <p class="hint">
      With a finger, hold a row to pick it up. Of a file from your desktop only the name is read,
      and nothing leaves the browser.
    </p>
  </div>
</template>
