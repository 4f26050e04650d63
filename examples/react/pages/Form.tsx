import { useState } from 'react'
import { useForm } from 'react-hook-form'
import {
  MAX_FEATURES,
  describeReport,
  features,
  isFeature,
  isRegion,
  regions,
  savedReport,
} from '../../shared/report'
import { RequestLog } from '../components/RequestLog'
import { ServerCascader } from '../components/ServerCascader'
import { ServerTreeSelect } from '../components/ServerTreeSelect'

export default function Form() {
  const { control, formState, handleSubmit, reset } = useForm({
    defaultValues: savedReport,
    mode: 'onTouched',
  })
  // The library changes this object in place, so the React Compiler must see each field read.
  const { touchedFields } = formState
  const touched = [touchedFields.features && 'features', touchedFields.region && 'region']
  const [submitted, setSubmitted] = useState('')
  const submit = handleSubmit((report) => setSubmitted(describeReport(report)))

  return (
    <div className="demo">
      <form className="panel fields" noValidate onSubmit={submit} onReset={() => reset()}>
        <ServerTreeSelect
          label="Features"
          name="features"
          control={control}
          source={features}
          maxKeys={MAX_FEATURES}
          getCheckable={isFeature}
        />
        <ServerCascader
          label="Region"
          name="region"
          control={control}
          source={regions}
          getSelectable={isRegion}
        />
        <div className="inline">
          <button className="button">Submit</button>
          <button className="button" type="reset">
            Reset
          </button>
        </div>
      </form>
      <div className="panel notes">
        <h2>In react-hook-form</h2>
        <dl className="difference">
          <dt>Changed</dt>
          <dd>{formState.isDirty ? 'yes' : 'no'}</dd>
          <dt>Touched</dt>
          <dd>{touched.filter(Boolean).join(', ') || 'nothing'}</dd>
        </dl>
        <h2 id="submitted">Submitted</h2>
        <pre className="value short" role="status" aria-labelledby="submitted" tabIndex={0}>
          {submitted}
        </pre>
        <RequestLog />
      </div>
    </div>
  )
}
