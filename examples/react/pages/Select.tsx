import { useState, type SubmitEvent } from 'react'
import { countries, tickets } from '../../shared/choices'
import { describeForm } from '../../shared/describe-form'
import { regions } from '../../shared/regions'
import { SelectField } from '../components/SelectField'
import { TreeSelect } from '../components/TreeSelect'

export default function Select() {
  const [submitted, setSubmitted] = useState('')

  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault()
    setSubmitted(describeForm(event.currentTarget))
  }

  return (
    <div className="demo">
      <form className="panel fields" onSubmit={submit}>
        <SelectField label="Country" name="country" data={countries} defaultSelectedKeys={['FR']} />
        <TreeSelect
          label="Regions"
          name="regions"
          data={regions}
          defaultCheckedKeys={['FR-BRE']}
          required
        />
        <SelectField
          label="Ticket, of 100,000"
          name="ticket"
          data={tickets}
          rowHeight={28}
          required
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
        <p className="hint">
          The form knows nothing of the selects: it reads their hidden inputs. The last two are
          required, so the browser stops it while either is empty.
        </p>
        <pre className="value" role="status" aria-labelledby="submitted" tabIndex={0}>
          {submitted}
        </pre>
      </div>
    </div>
  )
}
