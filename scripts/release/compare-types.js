// What assignability alone would let through: an optional member that is gone, and a required
// member that is new, which breaks every program that makes such an object itself.
import ts from 'typescript'

const isOptional = (member) => (member.flags & ts.SymbolFlags.Optional) !== 0

const hasMembers = (checker, type) =>
  type.isIntersection() ||
  ((type.flags & ts.TypeFlags.Object) !== 0 && !checker.isArrayLikeType(type))

function membersOf(checker, type) {
  return new Map(checker.getPropertiesOfType(type).map((member) => [member.name, member]))
}

/**
 * An option may widen and a result may narrow, so either direction passes here. The functions that
 * take or return the type settle which of the two it is.
 */
function areRelated(checker, released, current) {
  return (
    checker.isTypeAssignableTo(released, current) || checker.isTypeAssignableTo(current, released)
  )
}

/** What is wrong with today's version of an exported type. */
export function compareTypes(checker, released, current) {
  if (!hasMembers(checker, released) || checker.getPropertiesOfType(released).length === 0) {
    return checker.isTypeAssignableTo(released, current)
      ? []
      : ['no longer allows all that it did.']
  }
  const [before, after] = [released, current].map((type) => membersOf(checker, type))
  const problems = []
  for (const [name, member] of before) {
    const kept = after.get(name)
    if (!kept) problems.push(`has lost "${name}".`)
    else if (isOptional(member) && !isOptional(kept)) problems.push(`now requires "${name}".`)
    else if (!areRelated(checker, checker.getTypeOfSymbol(member), checker.getTypeOfSymbol(kept))) {
      problems.push(`has another type for "${name}".`)
    }
  }
  for (const [name, member] of after) {
    if (before.has(name) || isOptional(member)) continue
    problems.push(`has gained "${name}", which is required. Make it optional, or use a subtype.`)
  }
  return problems
}

function optionNames(checker, type) {
  const parameters = type.getCallSignatures().flatMap((signature) => signature.parameters)
  return parameters
    .map((parameter) => checker.getNonNullableType(checker.getTypeOfSymbol(parameter)))
    .flatMap((parameter) => (parameter.isUnion() ? parameter.types : [parameter]))
    .filter((parameter) => hasMembers(checker, parameter))
    .flatMap((parameter) => [...membersOf(checker, parameter).keys()])
    .filter((name) => !name.startsWith('__@'))
}

/** The options that an exported function has lost, which may be declared nowhere else. */
export function compareFunctions(checker, released, current) {
  const kept = new Set(optionNames(checker, current))
  return optionNames(checker, released)
    .filter((name) => !kept.has(name))
    .map((name) => `no longer takes "${name}".`)
}
