/** Says where a result differs from an earlier one for its case, in what both give. Null if nowhere. */
export function compareAnswers(result, earlier) {
  const rivals = earlier.filter((other) =>
    ['suite', 'shape', 'case'].every((field) => other[field] === result[field]),
  )
  for (const rival of rivals) {
    for (const [step, answer] of (result.answers ?? []).entries()) {
      for (const [field, value] of Object.entries(answer)) {
        const expected = rival.answers?.[step]?.[field]
        if (value === undefined || expected === undefined || expected === value) continue
        return (
          `${result.engine} and ${rival.engine} disagree on "${field}" at step ${step + 1} of ` +
          `${result.case}, on ${result.shape}: ${value} against ${expected}.`
        )
      }
    }
  }
  return null
}
