import { readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import { text } from 'node:stream/consumers'
import { parseArgs } from 'node:util'
import { readTemplate } from './read-template'
import { writeOutput } from './write-output'

const USAGE = `Usage:
  socko read DIRECTORY [--socket-marker TEXT] [--cartridge-marker TEXT]
      Prints the directory's template nodes as JSON.
  socko write NODES.json DIRECTORY [--overwrite]
      Writes branch, output and plain nodes. Give - to read them from standard input.`

/** A package script runs in its own folder, but paths are meant from where it was called. */
const fromCaller = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path)

async function readNodes(source: string) {
  const json = await (source === '-' ? text(process.stdin) : readFile(fromCaller(source), 'utf8'))
  try {
    // Trimming also takes off a byte-order mark.
    return JSON.parse(json.trim())
  } catch (cause) {
    throw new Error(`${source} is not JSON: ${(cause as Error).message}`, { cause })
  }
}

async function run(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      'socket-marker': { type: 'string' },
      'cartridge-marker': { type: 'string' },
      overwrite: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  })
  const [command, source, target, ...rest] = positionals
  if (values.help) console.log(USAGE)
  else if (command === 'read' && source && !target) {
    const nodes = await readTemplate(fromCaller(source), {
      socketMarker: values['socket-marker'],
      cartridgeMarker: values['cartridge-marker'],
    })
    console.log(JSON.stringify(nodes, null, 2))
  } else if (command === 'write' && source && target && rest.length === 0) {
    await writeOutput(await readNodes(source), fromCaller(target), { overwrite: values.overwrite })
  } else throw new Error(USAGE)
}

run().catch((error: Error) => {
  console.error(error.message)
  process.exitCode = 1
})
