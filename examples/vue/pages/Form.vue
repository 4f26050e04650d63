<script setup lang="ts">
import { useForm } from 'vee-validate'
import { computed, ref, useTemplateRef } from 'vue'
import {
  MAX_FEATURES,
  describeReport,
  features,
  isFeature,
  isRegion,
  regions,
  savedReport,
} from '../../shared/report'
import RequestLog from '../components/RequestLog.vue'
import ServerCascader from '../components/ServerCascader.vue'
import ServerTreeSelect from '../components/ServerTreeSelect.vue'

const { meta, handleSubmit, isFieldTouched, resetForm } = useForm({ initialValues: savedReport })
const touched = computed(() => (['features', 'region'] as const).filter(isFieldTouched))
const submitted = ref('')
const form = useTemplateRef('form')
const submit = handleSubmit(
  (report) => (submitted.value = describeReport(report)),
  () => form.value?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus(),
)
</script>

<template>
  <div class="demo">
    <form ref="form" class="panel fields" novalidate @submit="submit" @reset="resetForm()">
      <ServerTreeSelect
        label="Features"
        name="features"
        :source="features"
        :max-keys="MAX_FEATURES"
        :get-checkable="isFeature"
      />
      <ServerCascader label="Region" name="region" :source="regions" :get-selectable="isRegion" />
      <div class="inline">
        <button class="button">Submit</button>
        <button class="button" type="reset">Reset</button>
      </div>
    </form>
    <div class="panel notes">
      <h2>In VeeValidate</h2>
      <dl class="difference">
        <dt>Changed</dt>
        <dd>{{ meta.dirty ? 'yes' : 'no' }}</dd>
        <dt>Touched</dt>
        <dd>{{ touched.join(', ') || 'nothing' }}</dd>
      </dl>
      <h2 id="submitted">Submitted</h2>
      <pre class="value short" role="status" aria-labelledby="submitted" tabindex="0">{{
        submitted
      }}</pre>
      <RequestLog />
    </div>
  </div>
</template>
