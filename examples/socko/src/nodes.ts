/** Which cartridges or files to gather. */
export interface Search {
  /** How many levels to search. A negative number sets no limit. */
  maxDepth: number
  patternType: 'glob' | 'regex'
  pattern: string
}

/** What a slot asks for. */
export type Filling =
  | { type: 'cartridge'; name: string }
  | { type: 'environment'; name: string }
  | ({ type: 'collector' } & Search)

/** A place in a socket that is to be filled. */
export type Slot = Filling & {
  /** Where it was, as an index into the socket's content, from which all slots are gone. */
  position: number
}

/** Text as it is; anything else in base 64, so that nodes survive as JSON. */
export interface Content {
  content: string
  encoding?: 'base64'
}

/** A node of a SOCKO template. `output` is what a processor makes of the other kinds. */
export type SockoNode = { name: string } & (
  | { type: 'branch'; children: SockoNode[] }
  | ({ type: 'plain' | 'cartridge' | 'output' } & Content)
  | { type: 'socket'; content: string; slots: Slot[] }
  | ({ type: 'bucket' } & Search)
)
