// Entries are only ever created, never opened, so nothing is written through a link of any sort. A
// file that exists is replaced by renaming a new one over it, once everything else has succeeded.
import { randomUUID } from 'node:crypto'
import { chmod, mkdir, open, rename, rmdir, symlink, unlink } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { FieldOptions, Items } from '../primitives/item'
import { attempt, toAbsolute } from './location'
import { checkExisting, planWrites, type WritableItem, type Write } from './plan-writes'

/** The bits of a file's mode that a replacement inherits. */
const PERMISSIONS = 0o777

/** Steps that take back what has been made so far, in the order in which it was made. */
type Undo = (() => Promise<void>)[]

/**
 * Writes items into a directory, which is made if it is missing. Refuses, before it writes
 * anything, a name that would leave the directory, a link in the way, or a file that exists.
 */
export async function writeDirectory<T extends WritableItem>(
  data: Items<T>,
  directory: string | URL,
  options: FieldOptions<T> & {
    /** Replaces files and links that exist. Default: false. */
    overwrite?: boolean
  } = {},
): Promise<void> {
  const root = toAbsolute(directory)
  const writes = planWrites(data, root, options)
  await attempt(`write ${root}`, async () => {
    await checkExisting(writes, options.overwrite === true)
    const undo: Undo = []
    try {
      await makeRoot(root, undo)
      await writeAll(writes, undo)
    } catch (error) {
      // The first failure is the one to report.
      for (const step of undo.reverse()) await step().catch(() => {})
      throw error
    }
  })
}

async function makeRoot(root: string, undo: Undo): Promise<void> {
  const first = await mkdir(root, { recursive: true })
  if (first === undefined) return
  for (let path = root; path.length >= first.length; path = dirname(path)) {
    undo.unshift(() => rmdir(path))
  }
}

async function writeAll(writes: Write[], undo: Undo): Promise<void> {
  const replacements: [draft: string, path: string][] = []
  for (const write of writes) {
    const { kind, path, existing } = write
    if (!existing) await create(write, path, undo)
    else if (kind !== 'directory') {
      const draft = join(dirname(path), `.${randomUUID()}`)
      await create(write, draft, undo)
      if (kind === 'file') await chmod(draft, existing.mode & PERMISSIONS)
      replacements.push([draft, path])
    }
  }
  for (const [draft, path] of replacements) await rename(draft, path)
}

/** Fails if anything is at the path, such as a name that differs only in case on some systems. */
async function create({ item, kind, existing }: Write, path: string, undo: Undo): Promise<void> {
  if (kind === 'directory') {
    await mkdir(path)
    undo.push(() => rmdir(path))
  } else if (kind === 'link') {
    await symlink(item.target!, path)
    undo.push(() => unlink(path))
  } else {
    const file = await open(path, 'wx', existing && existing.mode & PERMISSIONS)
    undo.push(() => unlink(path))
    await file.writeFile(item.contents ?? '').finally(() => file.close())
  }
}
