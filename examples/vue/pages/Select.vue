<script setup lang="ts">
import type { Key } from 'espalier/vue'
import { ref } from 'vue'
import { countries, tickets } from '../../shared/choices'
import { describeForm } from '../../shared/describe-form'
import { regions } from '../../shared/regions'
import SelectField from '../components/SelectField.vue'
import TreeSelect from '../components/TreeSelect.vue'

const country = ref<Key[]>(['FR'])
const picked = ref<Key[]>(['FR-BRE'])
const submitted = ref('')

function submit(event: Event) {
  submitted.value = describeForm(event.currentTarget as HTMLFormElement)
}
</script>

<template>
  <div class="demo">
    <form class="panel fields" @submit.prevent="submit">
      <SelectField v-model="country" label="Country" name="country" :data="countries" />
      <TreeSelect v-model="picked" label="Regions" name="regions" :data="regions" required />
      <SelectField
        label="Ticket, of 100,000"
        name="ticket"
        :data="tickets"
        :row-height="28"
        required
      />
      <div class="inline">
        <button class="button">Submit</button>
        <button class="button" type="reset">Reset</button>
      </div>
    </form>
    <div class="panel notes">
      <h2 id="submitted">Submitted</h2>
      <p class="hint">
        The form knows nothing of the selects: it reads their hidden inputs. The last two are
        required, so the browser stops it while either is empty.
      </p>
      <pre class="value" role="status" aria-labelledby="submitted" tabindex="0">{{
        submitted
      }}</pre>
    </div>
  </div>
</template>
