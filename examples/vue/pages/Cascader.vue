<script setup lang="ts">
import type { Key } from 'espalier/vue'
import { ref } from 'vue'
import { loadDates, raffles, years } from '../../shared/paths'
import { REGION_RULES, rulesNamed } from '../../shared/region-rules'
import PathPicker from '../components/PathPicker.vue'
import RegionPicker from '../components/RegionPicker.vue'

const value = ref<Key[]>([])
const inline = ref(false)
const rules = ref<string[]>([])
const day = ref<Key[][]>([[2024, 2, 29]])
const ticket = ref<Key[][]>([])
</script>

<template>
  <div class="demo">
    <div class="panel fields">
      <RegionPicker
        :key="String([inline, rules])"
        v-model="value"
        label="Regions"
        :inline
        :rules="rulesNamed(rules)"
      />
    </div>
    <div class="panel notes">
      <label><input v-model="inline" type="checkbox" />Show the columns inline</label>
      <h2 id="rules">Rules</h2>
      <div class="switches" role="group" aria-labelledby="rules">
        <label v-for="(_, name) in REGION_RULES" :key="name"
          ><input v-model="rules" type="checkbox" :value="name" />{{ name }}</label
        >
      </div>
      <h2 id="value">Value</h2>
      <p class="hint">A search may run over several levels: try “spain / gal”.</p>
      <pre class="value" role="region" aria-labelledby="value" tabindex="0">{{
        JSON.stringify(value, null, 1)
      }}</pre>
    </div>
  </div>
  <div class="demo">
    <div class="panel fields">
      <PathPicker v-model="day" label="Day" :data="years" :load-children="loadDates" />
      <PathPicker v-model="ticket" label="Ticket" :data="raffles" />
    </div>
    <div class="panel notes">
      <h2 id="paths">Paths</h2>
      <p class="hint">
        Months and days repeat their keys, and load when they are needed. The summer raffle has
        100,000 tickets, and those that are sold cannot be picked. Columns open under the mouse.
      </p>
      <pre class="value" role="region" aria-labelledby="paths" tabindex="0">{{
        [...day, ...ticket].map((path) => JSON.stringify(path)).join('\n')
      }}</pre>
    </div>
  </div>
</template>
