// API reports may only grow. Types are compared by structure, starting from the exports, so a type
// that cannot be imported may be renamed or dropped.
import ts from 'typescript'
import { compareFunctions, compareTypes } from './compare-types.js'
import { createProgramMaker, moduleOf } from './report-program.js'

/** Stands for the user's item. Generic types that are declared twice compare only once filled in. */
const ITEM = 'interface Item { key: string; name: string; size: number; children?: Item[] }'

/** Only the library makes stores, so the one that a released program passes in is today's. */
function withCurrentStore(code) {
  return code.replaceAll('(store: ', "(store: import('../../current/api/core.api.md.js').")
}

function exportsOf({ checker, sourceOf }, name) {
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(sourceOf(name)))
  const target = (s) => (s.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(s) : s)
  return new Map(symbols.map((symbol) => [symbol.name, target(symbol)]))
}

function sampleFor({ constraint, default: fallback }) {
  if (fallback && ts.isLiteralTypeNode(fallback)) return fallback.getText()
  if (!constraint || constraint.getText() === 'object') return 'Item'
  return constraint.getText() === 'string' ? "'name'" : 'any'
}

/** Type arguments as a program may write them: as few as it can, and all. */
function argumentLists({ declarations }) {
  const lists = declarations.flatMap(({ typeParameters = [] }) => [
    typeParameters.filter((parameter, index) => index === 0 || !parameter.default),
    typeParameters,
  ])
  const written = lists.map((list) => (list.length > 0 ? `<${list.map(sampleFor)}>` : ''))
  return [...new Set(written)]
}

/** One line of code that names the export in both versions. */
function probesOf(file, name, symbol) {
  const probe = (prefix, written) => {
    const both = ['released', 'current'].map(
      (version) => `${prefix}import('./${version}/${file}.js').${name}${written}`,
    )
    return { label: `${file}: ${name}`, isValue: prefix !== '', both }
  }
  return argumentLists(symbol).flatMap((written) => [
    ...(symbol.flags & ts.SymbolFlags.Value ? [probe('typeof ', written)] : []),
    ...(symbol.flags & ts.SymbolFlags.Type ? [probe('', written)] : []),
  ])
}

/** For a value, the compiler itself says why today's does not pass for the released one. */
function lineOf({ isValue, both: [released, current] }) {
  const body = isValue ? '{ released = current }' : '{}'
  return `(released: ${released}, current: ${current}) => ${body};`
}

function explain({ messageText }) {
  const lines = ts.flattenDiagnosticMessageText(messageText, '\n').split('\n')
  const short = (line) => line.trim().replace(/import\("[^"]*\/(released|current)\/[^"]*"\)/g, '$1')
  return lines.slice(-3).map(short).join('\n    ')
}

function runProbes(probes, modules, makeProgram) {
  const code = [...probes.map(lineOf), ITEM, 'export {}'].join('\n')
  const { program, checker, sourceOf } = makeProgram({ ...modules, 'probes.ts': code })
  const source = sourceOf('probes.ts')
  const refused = program.getSemanticDiagnostics(source).map((error) => {
    const { label } = probes[source.getLineAndCharacterOfPosition(error.start).line]
    return `${label} does not pass for the released one:\n    ${explain(error)}`
  })
  const changed = probes.flatMap(({ label, isValue }, index) => {
    const types = source.statements[index].expression.parameters.map(checker.getTypeAtLocation)
    const problems = (isValue ? compareFunctions : compareTypes)(checker, ...types)
    return problems.map((problem) => `${label} ${problem}`)
  })
  return [...changed, ...refused]
}

/** A name that leads nowhere would count as `any`, and then everything would pass. */
function unreadable({ program, sourceOf }, names) {
  const NOT_FOUND = [2304, 2305, 2307]
  return names.flatMap((name) =>
    program
      .getSemanticDiagnostics(sourceOf(name))
      .filter(({ code }) => NOT_FOUND.includes(code))
      .map((error) => `${name} could not be read: ${explain(error)}`),
  )
}

/** Takes `{ file, released, current }`, the last two as the text of a report. */
export function compareReports(reports) {
  const modules = {}
  for (const { file, released, current } of reports) {
    modules[`released/${file}.d.ts`] = withCurrentStore(moduleOf(released))
    modules[`current/${file}.d.ts`] = moduleOf(current)
  }
  const makeProgram = createProgramMaker()
  const declared = makeProgram(modules)
  const problems = unreadable(declared, Object.keys(modules))
  const probes = []
  let count = 0
  for (const { file } of reports) {
    const current = exportsOf(declared, `current/${file}.d.ts`)
    for (const [name, symbol] of exportsOf(declared, `released/${file}.d.ts`)) {
      count++
      if (current.has(name)) probes.push(...probesOf(file, name, symbol))
      else problems.push(`${file}: ${name} is no longer exported.`)
    }
  }
  return {
    count,
    problems: [...new Set([...problems, ...runProbes(probes, modules, makeProgram)])],
  }
}
