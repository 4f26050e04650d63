import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'

/** Makes an empty directory that lasts as long as the current test. */
export async function scratch(): Promise<string> {
  const path = await mkdtemp(join(tmpdir(), 'espalier-'))
  onTestFinished(() => rm(path, { recursive: true }))
  return path
}
