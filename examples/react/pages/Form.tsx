import { useState, type SubmitEvent } from 'react'
import { describeForm } from '../../shared/describe-form'
import { features, regions, savedReport } from '../../shared/report'
import { RequestLog } from '../components/RequestLog'
import { ServerCascader } from '../components/ServerCascader'
import { ServerTreeSelect } from '../components/ServerTreeSelect'

export default function Form() {
  const [report, setReport] = useState(savedReport)
  const [submitted, setSubmitted] = useState('')

  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault()
    setSubmitted(describeForm(event.currentTarget))
  }

  return (
    <div className="demo">
      <form className="panel fields" onSubmit={submit}>
        <ServerTreeSelect
          label="Features"
          name="features"
          source={features}
          value={report.features}
          onChange={(features) => setReport((report) => ({ ...report, features }))}
        />
        <ServerCascader
          label="Region"
          name="region"
          source={regions}
          value={report.region}
          onChange={(region) => setReport((report) => ({ ...report, region }))}
        />
        <div className="inline">
          <button className="button">Submit</button>
          <button className="button" type="reset">
            Reset
          </button>
        </div>
      </form>
      <div className="panel notes">
        <h2 id="submitted">Submitted</h2>
        <pre className="value short" role="status" aria-labelledby="submitted" tabIndex={0}>
          {submitted}
        </pre>
        <RequestLog />
      </div>
    </div>
  )
}
