// The manual states a result as `expression // → value`. A long value goes on the next line.
import ts from 'typescript'

const ARROW = '// →'
const RESULT = /^\s*\/\/ → (.+)/

export const countResults = (code) => code.split(ARROW).length - 1

/** The sample with each stated result turned into an assertion. Its lines stay where they were. */
export function withAssertions({ file, code }) {
  const source = ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true)
  let output = "import { expect } from 'vitest';"
  let copied = 0
  const visit = (node) => {
    const [, value] = (ts.isExpressionStatement(node) && RESULT.exec(code.slice(node.end))) || []
    if (!value) return void ts.forEachChild(node, visit)
    output += code.slice(copied, node.getStart())
    output += `expect(${node.expression.getText()}).toEqual(${value});`
    copied = node.end
  }
  visit(source)
  return output + code.slice(copied)
}
