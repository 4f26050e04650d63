// Turns API reports back into modules, so that the compiler can compare two versions of them.
import { join, resolve } from 'node:path'
import ts from 'typescript'
import { root } from '../workspace.js'

/** Never written. It is inside the repository so that `react` and `vue` are found. */
const FOLDER = join(root, '.tools/reports')

const OPTIONS = {
  strict: true,
  noEmit: true,
  types: [],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
}

/** The compiler lets a method's parameters narrow, but not those of a property that is a function. */
function methodsAsProperties(code) {
  const source = ts.createSourceFile('report.d.ts', code, ts.ScriptTarget.Latest, true)
  const members = source.statements.filter(ts.isInterfaceDeclaration).flatMap((s) => [...s.members])
  const isOverloaded = (method) =>
    method.parent.members.some((m) => m !== method && m.name?.getText() === method.name.getText())
  return members
    .filter((member) => ts.isMethodSignature(member) && !isOverloaded(member))
    .reduceRight((text, { name, questionToken, end }) => {
      const start = (questionToken ?? name).end
      return `${text.slice(0, start)}: { ${text.slice(start, end)} };${text.slice(end)}`
    }, code)
}

/** The declarations in a report. Each package imports the others of its own version. */
export function moduleOf(report) {
  const code = report.slice(report.indexOf('```ts') + '```ts'.length, report.lastIndexOf('```'))
  const linked = code.replace(/'@espalier\/(\w+)'/g, "'./$1.api.md.js'")
  return `${methodsAsProperties(linked)}\nexport {}\n`
}

/** Gives a function that makes a program of `{ name: code }`. Programs share parsed libraries. */
export function createProgramMaker() {
  const disk = ts.createCompilerHost(OPTIONS)
  const libraries = new Map()
  return (modules) => {
    const files = new Map(Object.entries(modules).map(([name, code]) => [join(FOLDER, name), code]))
    const program = ts.createProgram([...files.keys()], OPTIONS, {
      ...disk,
      directoryExists: undefined,
      fileExists: (path) => files.has(resolve(path)) || disk.fileExists(path),
      getSourceFile(path, version) {
        const code = files.get(resolve(path))
        if (code !== undefined) return ts.createSourceFile(path, code, version, true)
        if (!libraries.has(path)) libraries.set(path, disk.getSourceFile(path, version))
        return libraries.get(path)
      },
    })
    const sourceOf = (name) => program.getSourceFile(join(FOLDER, name))
    return { program, checker: program.getTypeChecker(), sourceOf }
  }
}
