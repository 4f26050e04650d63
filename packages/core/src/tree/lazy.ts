/** Makes a value when it is first asked for, and only then. */
export function lazy<V>(make: () => V): () => V {
  let value: V | undefined
  return () => (value ??= make())
}
