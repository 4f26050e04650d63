// The times at 100,000 nodes as a dot plot. Dots, since a bar's length means nothing on a log scale.
import { SUITES } from '../node/suites/index.js'
import { formatTime } from './format.js'

/** Only those in which every engine gives the same result. */
const CASES = [
  'create-bare',
  'create',
  'scroll',
  'tick-value',
  'fold',
  'search-first',
  'search-tenth',
  'move',
]
const [WIDTH, LEFT, RIGHT, TOP, LANE, GAP] = [880, 275, 150, 76, 15, 14]

const STYLE = `
  svg { --paper: #fff; --ink: #1f2328; --muted: #59636e; --rule: #dfe3e8; --ours: #1a7f37 }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --ink: #f0f6fc; --muted: #9198a1; --rule: #2a313c; --ours: #3fb950 }
  }
  text { font: 12px system-ui, sans-serif; fill: var(--muted); dominant-baseline: central }
  .dot text { paint-order: stroke; stroke: var(--paper); stroke-width: 4px }
  rect { fill: var(--paper) }
  line { stroke: var(--rule) }
  circle { fill: var(--muted) }
  .title { font-size: 16px; font-weight: 600; fill: var(--ink) }
  .case { font-size: 13px; fill: var(--ink) }
  .ours * { fill: var(--ours); font-weight: 700 }`

export function drawChart(get) {
  const engines = Object.entries(SUITES.store.engines).filter(([, engine]) => !engine.isYardstick)
  const groups = CASES.map((name) => ({
    title: SUITES.store.cases[name].title,
    dots: engines
      .map(([id, engine]) => ({ ...engine, value: get('store', '100k', id, name)?.value }))
      .filter(({ value }) => value > 0),
  }))
  const powers = groups.flatMap(({ dots }) => dots.map(({ value }) => Math.log10(value)))
  const [low, high] = [Math.floor(Math.min(...powers)), Math.ceil(Math.max(...powers))]
  const xOf = (power) => Math.round(LEFT + ((power - low) / (high - low)) * (WIDTH - LEFT - RIGHT))

  const marks = []
  let y = TOP
  for (const { title, dots } of groups) {
    const height = dots.length * LANE + GAP
    marks.push(`<line x1="20" x2="${WIDTH - 20}" y1="${y}" y2="${y}"/>`)
    marks.push(`<text class="case" x="20" y="${y + height / 2}">${title}</text>`)
    dots.forEach(({ title, value, isOurs }, lane) => {
      const place = `translate(${xOf(Math.log10(value))} ${y + GAP / 2 + (lane + 0.5) * LANE})`
      const label = `<text x="10">${title} ${formatTime(value)}</text>`
      marks.push(
        `<g class="dot${isOurs ? ' ours' : ''}" transform="${place}"><circle r="4.5"/>${label}</g>`,
      )
    })
    y += height
  }

  const axis = Array.from({ length: high - low + 1 }, (_, step) => low + step).flatMap((power) => [
    `<line x1="${xOf(power)}" x2="${xOf(power)}" y1="${TOP}" y2="${y}"/>`,
    `<text x="${xOf(power)}" y="${TOP - 12}" text-anchor="middle">${formatTime(10 ** power)}</text>`,
  ])
  const title = 'Time per action at 100,000 nodes: further left is faster'
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 12}" viewBox="0 0 ${WIDTH} ${y + 12}" role="img">`,
    `<title>${title}</title>`,
    `<style>${STYLE}\n</style>`,
    '<rect width="100%" height="100%" rx="6"/>',
    `<text class="title" x="20" y="26">${title}</text>`,
    `<text x="20" y="${TOP - 12}">Median, on a log scale</text>`,
    ...axis,
    ...marks,
    '</svg>\n',
  ].join('\n')
}
