/** A field name as an option: one of `T` or, for a union, of any member. Any if `T` is unknown. */
export type Field<T> = NoInfer<(keyof T & string) | ([T] extends [never] ? string : MemberField<T>)>

/** Where to find a value in a `T`: the name of a field, or a function that reads it. */
export type FieldOrReader<T> = Field<T> | NoInfer<(item: T) => unknown>

/** The names of the fields of each member of `T`. */
export type MemberField<T> = T extends unknown
  ? [keyof T] extends [never]
    ? string
    : keyof T & string
  : never

/** `T` less some fields. Unlike `Omit`, it keeps the members of a union apart. */
export type Without<T, Name> = { [K in keyof T as K extends Name ? never : K]: T[K] }

/** An item with the fields of `T`, whose children, if it has any, are more of the same. */
export type Nested<T, Children extends string = 'children'> = Without<T, Children> & {
  [K in Children]?: Nested<T, Children>[]
}

/** The type of one field of `T`; for a union, in the members that have it. */
export type FieldValue<T, Name> = T extends unknown
  ? Name extends keyof T
    ? T[Name]
    : [keyof T] extends [never]
      ? unknown
      : never
  : never
