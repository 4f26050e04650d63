import { useEffect, useState } from 'react'
import { watchRequests } from '../../shared/watch-requests'

export function RequestLog() {
  const [text, setText] = useState('')
  useEffect(() => watchRequests(setText), [])

  return (
    <>
      <h2 id="requests">Requests</h2>
      <pre className="value short" role="region" aria-labelledby="requests" tabIndex={0}>
        {text || 'The first request starts Postgres,\nwhich takes a few seconds.'}
      </pre>
    </>
  )
}
