// TypeScript 6 checks that an import resolves, even one that is only there for its side effect.
export {}
