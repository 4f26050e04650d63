import { describe, expect, it } from 'vitest'
import { sourceServer } from '../packages/core/src/testing/source-server'
import { WithSelect, act, render } from './testing/harness'
import { OPEN, renderEditable, renderTree } from './testing/render-tree'

/** Each row as `|` for a line that goes on and `.` for one that does not, then its label. */
const drawn = (rows) =>
  rows.map(({ guides, label }) => guides.map((on) => (on ? '|' : '.')).join('') + label).join(' ')

describe('guides', () => {
  it('tell for each level above whether its line goes on', async () => {
    const { view } = await renderTree('a(b(c d) e(f(g) h)) i(j)', OPEN)
    expect(drawn(view().rows)).toBe('a |b ||c |.d .e .|f .|.g ..h i .j')
    expect(drawn(view().getRows(6, 8))).toBe('.|.g ..h')
  })

  it('end at the last row that passes a filter', async () => {
    const { view } = await renderTree('a(b(x1 c) d(x2) e)', { filter: 'x' })
    expect(drawn(view().rows)).toBe('a |b |.x1 .d ..x2')
  })

  it('go on to a more row, and end there', async () => {
    const { source, answerAll } = sourceServer('a(b c d e)')
    const { view } = await renderTree(null, { source, autoLoad: false, defaultExpandedKeys: ['a'] })
    await act(answerAll)
    expect(view().rows.map((row) => row.guides)).toEqual([[], [true], [true], [false]])
  })

  it('go on past a divider', async () => {
    const { view } = await renderTree('a(b - c -)', OPEN)
    expect(view().rows.map((row) => row.guides)).toEqual([[], [true], [true], [true], [false]])
  })

  it('give a row a new identity only when they change', async () => {
    const { view } = await renderEditable('a(b(c) d(e))', OPEN)
    const [, , c, , e] = view().rows
    await act(() => view().editor.insert([{ key: 'f' }], { after: 'd' }))
    expect(drawn(view().rows)).toBe('a |b |.c |d |.e .f')
    expect(view().rows[2]).toBe(c)
    expect(view().rows[4]).not.toBe(e)
  })

  it('are an ordinary array however deep the row is', async () => {
    const { view } = await renderTree(
      `${Array.from({ length: 40 }, (_, at) => `${at}(`).join('')}x y${')'.repeat(39)} z)`,
      OPEN,
    )
    const { guides } = view().rows.find(({ key }) => key === 'x')!
    const expected = [true, ...Array(38).fill(false), true]
    expect(Object.keys(guides)).toHaveLength(40)
    expect([Array.isArray(guides), [...guides], JSON.stringify(guides)]).toEqual([
      true,
      expected,
      JSON.stringify(expected),
    ])
  })

  it("are on a select's rows too", async () => {
    await render(
      <WithSelect data="a(b c)" {...OPEN}>
        {(select) => <p>{drawn(select.rows)}</p>}
      </WithSelect>,
    )
    expect(document.querySelector('p')!.textContent).toBe('a |b .c')
  })
})
