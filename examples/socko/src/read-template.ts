import { isUtf8 } from 'node:buffer'
import { fold } from 'espalier/data'
import { readDirectory, type DirectoryItem } from 'espalier/data/fs'
import type { Content, SockoNode } from './nodes'
import { parseSearch } from './search'
import { extractSlots } from './slots'

/** The file that makes its directory a bucket. */
const BUCKET_FILE = '.socko.include'

/** What marks a file's kind, at either end of its name. */
export interface Markers {
  /** Default: `.socket`. */
  socketMarker?: string
  /** Default: `.cartridge`. */
  cartridgeMarker?: string
}

type Entry = DirectoryItem<Uint8Array>

/** Reads a directory as the nodes of a SOCKO template. */
export async function readTemplate(directory: string, markers: Markers = {}): Promise<SockoNode[]> {
  const entries = await readDirectory(directory, { contents: true })
  return fold(entries, (entry, children: SockoNode[]) => {
    try {
      return entry.kind === 'directory' ? fromFolder(entry, children) : fromFile(entry, markers)
    } catch (cause) {
      throw new Error(`${entry.key}: ${(cause as Error).message}`, { cause })
    }
  })
}

function fromFolder({ name, children: entries = [] }: Entry, children: SockoNode[]): SockoNode {
  const [only] = entries
  const isBucket = entries.length === 1 && only?.name === BUCKET_FILE && only.kind === 'file'
  if (!isBucket) return { type: 'branch', name, children }
  return { type: 'bucket', name, ...parseSearch(textOf(only)) }
}

function fromFile(entry: Entry, markers: Markers): SockoNode {
  if (entry.kind !== 'file') throw new Error('A template holds only files and directories.')
  const { socketMarker = '.socket', cartridgeMarker = '.cartridge' } = markers

  const socket = unmark(entry.name, socketMarker)
  if (socket) return { type: 'socket', name: socket, ...extractSlots(textOf(entry)) }
  const cartridge = unmark(entry.name, cartridgeMarker)
  if (cartridge) return { type: 'cartridge', name: cartridge, ...contentOf(entry) }
  return { type: 'plain', name: entry.name, ...contentOf(entry) }
}

/** A name less its marker, or nothing if it has none. */
function unmark(name: string, marker: string): string | undefined {
  if (name.endsWith(marker)) return name.slice(0, -marker.length)
  if (name.startsWith(marker)) return name.slice(marker.length)
}

function contentOf(file: Entry): Content {
  const bytes = Buffer.from(file.contents!)
  if (isUtf8(bytes)) return { content: bytes.toString() }
  return { content: bytes.toString('base64'), encoding: 'base64' }
}

function textOf(file: Entry): string {
  const { content, encoding } = contentOf(file)
  if (encoding) throw new Error(`${file.name} must be UTF-8 text.`)
  return content
}
