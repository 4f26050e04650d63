<script setup lang="ts">
import { reactive, ref } from 'vue'
import { describeForm } from '../../shared/describe-form'
import { features, regions, savedReport } from '../../shared/report'
import RequestLog from '../components/RequestLog.vue'
import ServerCascader from '../components/ServerCascader.vue'
import ServerTreeSelect from '../components/ServerTreeSelect.vue'

const report = reactive({ ...savedReport })
const submitted = ref('')

function submit(event: Event) {
  submitted.value = describeForm(event.currentTarget as HTMLFormElement)
}
</script>

<template>
  <div class="demo">
    <form class="panel fields" @submit.prevent="submit">
      <ServerTreeSelect
        v-model="report.features"
        label="Features"
        name="features"
        :source="features"
      />
      <ServerCascader v-model="report.region" label="Region" name="region" :source="regions" />
      <div class="inline">
        <button class="button">Submit</button>
        <button class="button" type="reset">Reset</button>
      </div>
    </form>
    <div class="panel notes">
      <h2 id="submitted">Submitted</h2>
      <pre class="value short" role="status" aria-labelledby="submitted" tabindex="0">{{
        submitted
      }}</pre>
      <RequestLog />
    </div>
  </div>
</template>
