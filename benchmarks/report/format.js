export const round = (number, digits = 2) =>
  number.toLocaleString('en', { maximumSignificantDigits: number >= 100 ? 3 : digits })

export function formatTime(ms) {
  if (ms >= 1000) return `${round(ms / 1000)} s`
  return ms >= 1 ? `${round(ms)} ms` : `${round(ms * 1000)} µs`
}

export function formatBytes(bytes) {
  if (Math.abs(bytes) >= 1e6) return `${round(bytes / 1e6)} MB`
  return Math.abs(bytes) >= 1000 ? `${round(bytes / 1000, 3)} kB` : `${Math.round(bytes)} B`
}

export function formatResult(result) {
  if (!result) return '–'
  const format = { bytes: formatBytes, count: String }[result.unit] ?? formatTime
  return result.failure ?? format(result.value)
}

export function table(head, rows) {
  return [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n')
}

export const FRAME_MS = 16

export const verdict = (isMet) => (isMet ? 'met' : '**missed**')

export const times = (ratio) => (Number.isNaN(ratio) ? '–' : `${round(ratio, ratio < 10 ? 3 : 2)}×`)
