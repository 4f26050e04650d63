const MAX_LINES = 50

function describe({ name, responseStatus }: PerformanceResourceTiming): string {
  const { pathname, searchParams } = new URL(name)
  const query = Array.from(searchParams, ([field, value]) => value && `${field}=${value}`)
  return [responseStatus, pathname.replace('/api/trees/', ''), ...query].filter(Boolean).join(' ')
}

/** Tells of the back end's requests as they end, the latest first. Gives the function that stops. */
export function watchRequests(onChange: (text: string) => void): () => void {
  let lines: string[] = []
  const observer = new PerformanceObserver((list) => {
    const requests = list.getEntries() as PerformanceResourceTiming[]
    const added = requests.filter(({ name }) => name.includes('/api/trees/')).map(describe)
    lines = [...added.reverse(), ...lines].slice(0, MAX_LINES)
    onChange(lines.join('\n'))
  })
  observer.observe({ type: 'resource' })
  return () => observer.disconnect()
}
