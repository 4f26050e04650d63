/** Throws unless a result agrees with every earlier one for its case, in all that both give. */
export function compareAnswers(result, earlier) {
  const rivals = earlier.filter((other) =>
    ['suite', 'shape', 'case'].every((field) => other[field] === result[field]),
  )
  for (const rival of rivals) {
    result.answers?.forEach((answer, step) => {
      for (const [field, value] of Object.entries(answer)) {
        const expected = rival.answers?.[step][field]
        if (value === undefined || expected === undefined || expected === value) continue
        throw new Error(
          `${result.engine} and ${rival.engine} disagree on "${field}" at step ${step + 1} of ` +
            `${result.case}, on ${result.shape}: ${value} against ${expected}.`,
        )
      }
    })
  }
}
