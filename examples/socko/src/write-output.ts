import { map } from 'espalier/data'
import { writeDirectory } from 'espalier/data/fs'
import type { SockoNode } from './nodes'

/**
 * Writes branch nodes as directories, and output nodes as files, as it does plain ones, which need
 * no processing. Any other node is an error, and then nothing is written.
 */
export async function writeOutput(
  nodes: SockoNode[],
  directory: string,
  options: { overwrite?: boolean } = {},
): Promise<void> {
  const entries = map(nodes, (node, place) => {
    const { name } = node
    if (node.type === 'branch') return { name, kind: 'directory' }
    const where = (): string => place.path.map((step) => step.name).join('/')
    if (node.type !== 'output' && node.type !== 'plain') {
      throw new Error(`${where()} is a ${node.type} node. Process it into an output node first.`)
    }
    if (typeof node.content !== 'string') throw new Error(`${where()} has no text as its content.`)
    return { name, kind: 'file', contents: Buffer.from(node.content, node.encoding) }
  })
  await writeDirectory(entries, directory, options)
}
