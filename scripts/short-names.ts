// An app's minifier shortens variables, but not the names of methods and fields. So the build does
// that for the core's own. A name is shortened everywhere or nowhere, and only if nothing outside
// the core can know it. Every format and entry gets the same names, so that they work together.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import type { UserConfig } from 'tsdown'
import { minifySync } from 'vite'

const root = fileURLToPath(new URL('..', import.meta.url))
const LETTERS = [...'etnrisoalcudfphmgvybwxkjqzETNRISOALCUDFPHMGVYBWXKJQZ']

function read(folder: string, pattern: RegExp): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => pattern.test(file) && !/\.test|testing/.test(file))
    .sort()
    .map((file) => readFileSync(join(folder, file), 'utf8'))
}

const sourcesOf = (name: string): string[] => read(join(root, 'packages', name, 'src'), /\.ts$/)

const wordsIn = (code: string): string[] =>
  code.replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, '').match(/[\w$]+/g) ?? []

/** What trees from two versions of the package know of each other, on one page. */
const BETWEEN_VERSIONS = 'packages/core/src/widgets/editable/exchange/group.ts'

/** That, the public API, the platform's, and whatever the other packages mention. */
function outsideWords(): Set<string> {
  const texts = [
    readFileSync(join(root, BETWEEN_VERSIONS), 'utf8'),
    ...read(join(root, 'api'), /\.md$/),
    ...read(dirname(ts.getDefaultLibFilePath({})), /^lib\.(es|dom).*\.d\.ts$/),
    ...['react', 'vue', 'data'].flatMap(sourcesOf),
  ]
  return new Set(texts.flatMap(wordsIn))
}

/** The members that the core's classes and interfaces declare, with the most used first. */
function internalNames(outside: Set<string>): string[] {
  const declared = new Set<string>()
  const quoted = new Set<string>()
  const uses = new Map<string, number>()
  function visit(node: ts.Node): void {
    if (ts.isStringLiteralLike(node)) quoted.add(node.text)
    if (ts.isIdentifier(node)) uses.set(node.text, (uses.get(node.text) ?? 0) + 1)
    if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) {
      for (const { name } of node.members) {
        if (name && ts.isIdentifier(name)) declared.add(name.text)
      }
    }
    ts.forEachChild(node, visit)
  }
  for (const code of sourcesOf('core')) visit(ts.createSourceFile('', code, ts.ScriptTarget.Latest))
  // Event props are read by the frameworks, and a quoted name is looked up as the program runs.
  return [...declared]
    .filter((name) => name.length > 2 && !/^on[A-Z]/.test(name))
    .filter((name) => !outside.has(name) && !quoted.has(name))
    .sort((a, b) => uses.get(b)! - uses.get(a)!)
}

function chooseNames(): Record<string, string> {
  const outside = outsideWords()
  const properties = sourcesOf('core').flatMap((code) => code.match(/(?<=\.)\w\w?\b/g) ?? [])
  const taken = new Set([...outside, ...properties])
  const free = [...LETTERS, ...LETTERS.flatMap((first) => LETTERS.map((next) => first + next))]
  const short = free.filter((name) => !taken.has(name))
  return Object.fromEntries(internalNames(outside).map((name, at) => [name, short[at]!]))
}

let names: Record<string, string> | undefined

export const shortNames: UserConfig['plugins'] = {
  name: 'short-names',
  renderChunk(code, { fileName }) {
    if (!/\.c?js$/.test(fileName)) return
    names ??= chooseNames()
    const { errors, ...result } = minifySync(fileName, code, {
      compress: false,
      mangle: false,
      mangleProps: { include: new RegExp(`^(${Object.keys(names).join('|')})$`), cache: names },
      codegen: { removeWhitespace: false },
      sourcemap: true,
    })
    if (errors.length > 0) throw new Error(errors[0]!.message)
    return { code: result.code, map: result.map! }
  },
}
