// Each adapter must export every type that its users meet, so that one import serves them. This
// follows the declarations from the adapter's own exports, and names the types that are missing.
import { join } from 'node:path'
import ts from 'typescript'
import { root } from './workspace.js'

const entryOf = (name) => join(root, 'packages', name, 'src/index.ts')
const ADAPTERS = ['react', 'vue']

const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile)
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root)
const program = ts.createProgram(ADAPTERS.map(entryOf), options)
const checker = program.getTypeChecker()

const targetOf = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

function exportsOf(name) {
  const entry = checker.getSymbolAtLocation(program.getSourceFile(entryOf(name)))
  return new Set(checker.getExportsOfModule(entry).map(targetOf))
}

const isOurs = (node) => !node.getSourceFile().fileName.includes('/node_modules/')

/** Whether a type only lends its members to another, so that no value has it as its type. */
function isIngredient(node) {
  const { parent } = node
  return (
    ts.isHeritageClause(parent) ||
    ts.isIndexedAccessTypeNode(parent) ||
    (ts.isTypeOperatorNode(parent) && parent.operator === ts.SyntaxKind.KeyOfKeyword) ||
    /^(Omit|Pick)$/.test((parent.typeName ?? parent.expression)?.getText())
  )
}

/** The types that a declaration names, apart from those in code and in a hidden signature. */
function referencesIn(declaration) {
  const found = []
  const isOverloaded = declaration.body && declaration.symbol.declarations.length > 1
  function visit(node) {
    if (ts.isBlock(node)) return
    if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node)) found.push(node)
    ts.forEachChild(node, visit)
  }
  if (!isOverloaded) visit(declaration)
  return found
}

/** An alias that the core keeps to itself is spelt out by the compiler, but an interface cannot be. */
function missingFrom(exported, publicInCore) {
  const names = new Set([...exported].map(({ name }) => name))
  const missing = new Set()
  const reached = new Set(exported)
  for (const { declarations = [] } of reached) {
    for (const reference of declarations.filter(isOurs).flatMap(referencesIn)) {
      const symbol = targetOf(
        checker.getSymbolAtLocation(reference.typeName ?? reference.expression),
      )
      if (!symbol.declarations?.some(isOurs)) continue
      reached.add(symbol)
      const isNamed = symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class)
      const isMet = publicInCore.has(symbol) || (isNamed && !isIngredient(reference))
      if (isMet && !names.has(symbol.name)) missing.add(symbol.name)
    }
  }
  return [...missing].sort()
}

for (const name of ADAPTERS) {
  const missing = missingFrom(exportsOf(name), exportsOf('core'))
  const outcome =
    missing.length > 0 ? `does not export ${missing.join(', ')}` : 'exports all its types'
  console.log(`@espalier/${name} ${outcome}.`)
  if (missing.length > 0) process.exitCode = 1
}
