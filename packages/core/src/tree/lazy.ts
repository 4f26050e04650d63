/** Makes a value when it is first asked for, and then lets go of what it was made from. */
export function lazy<V>(make: () => V): () => V {
  let toMake: (() => V) | undefined = make
  let value: V
  return () => {
    if (toMake) value = toMake()
    toMake = undefined
    return value
  }
}
