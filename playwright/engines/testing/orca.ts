import { mkdirSync, openSync, readSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { untilReady, type Desktop } from './desktop'

/**
 * Orca makes no sound, echoes no key, does not read a new page aloud, and writes each line of its
 * log at once. It also logs each moment at which it has nothing else to do.
 */
const CUSTOMISATIONS = `
import orca.debug, orca.settings, orca.speech
from gi.repository import GLib
orca.speech.init = lambda: None
orca.settings.enableKeyEcho = False
orca.settings.sayAllOnLoad = False
orca.debug.debugFile.reconfigure(line_buffering=True)
GLib.timeout_add(50, lambda: orca.debug.debugFile.write('IDLE\\n'), priority=GLib.PRIORITY_LOW)
`

const SPEECH = /SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+)? ?(?:\{|None|$)/

/** Gives a function that reads the lines which have been added to a file since its last call. */
function follow(path: string): () => string[] {
  const [file, chunk, decoder] = [openSync(path, 'r'), Buffer.alloc(1 << 20), new TextDecoder()]
  let text = ''
  return () => {
    for (let size; (size = readSync(file, chunk)) > 0;) {
      text += decoder.decode(chunk.subarray(0, size), { stream: true })
    }
    const lines = text.split('\n')
    text = lines.pop()!
    return lines
  }
}

export type Orca = Awaited<ReturnType<typeof startOrca>>

/** The real screen reader, heard through its log. Start it before the browser. */
export async function startOrca(desktop: Desktop) {
  const [settings, log] = [join(desktop.home, 'orca'), join(desktop.home, 'orca.log')]
  mkdirSync(settings)
  writeFileSync(join(settings, 'orca-customizations.py'), CUSTOMISATIONS)
  writeFileSync(log, '')
  Object.assign(desktop.env, { GNOME_ACCESSIBILITY: '1', ACCESSIBILITY_ENABLED: '1' })

  const newLines = follow(log)
  let phrases: string[] = []
  let idleMoments = 0

  /** What it has said since `forget`. */
  function said(): string {
    for (const line of newLines()) {
      idleMoments = line === 'IDLE' ? idleMoments + 1 : 0
      const phrase = SPEECH.exec(line)?.[1]!.trim()
      if (phrase) phrases.push(phrase)
    }
    return phrases.join(' ')
  }

  /** Waits until it has dealt with every event that has reached it. */
  async function finish(): Promise<void> {
    said()
    idleMoments = 0
    await untilReady(() => (said(), expect(idleMoments).toBeGreaterThan(3)))
  }

  // It prints only when it gives up, as it does if another Orca is running.
  const { firstLine } = await desktop.start(
    'orca',
    '-u',
    settings,
    '-d',
    'braille',
    '--debug-file',
    log,
  )
  await Promise.race([
    firstLine.then((line = '') => Promise.reject(new Error(`Orca did not start. ${line}`))),
    untilReady(() => expect(said()).toContain('Screen reader on')),
  ])
  return { log, said, finish, forget: () => void (said(), (phrases = [])) }
}
