import { execFile, execFileSync } from 'node:child_process'
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'

const DEBIAN = '/usr/lib/postgresql'

/** Debian keeps the server's programs off PATH. */
function findProgram(name: string): string {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN) : []
  return versions.map((version) => join(DEBIAN, version, 'bin', name)).findLast(existsSync) ?? name
}

/** Postgres refuses to run as root. */
function findUser(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined
  const idOf = (flag: string) =>
    Number(execFileSync('id', [flag, 'postgres'], { encoding: 'utf8' }))
  return { uid: idOf('-u'), gid: idOf('-g') }
}

/** A Postgres server of the test's own, in a temporary folder, whose socket is in that folder too. */
export function createCluster() {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-postgres-'))
  const data = join(folder, 'data')
  const user = findUser()
  if (user) chownSync(folder, user.uid, user.gid)
  const run = (program: string, ...args: string[]) =>
    promisify(execFile)(findProgram(program), ['-D', data, ...args], { ...user, cwd: folder })

  const settings = `-k '${folder}' -p 5432 -c listen_addresses= -c fsync=off`
  const stop = () => run('pg_ctl', 'stop', '-m', 'fast')
  return {
    urlOf: (database: string) =>
      `postgresql://tester@${encodeURIComponent(folder)}:5432/${database}`,
    async start() {
      if (!existsSync(data)) await run('initdb', '-U', 'tester', '-A', 'trust', '-E', 'UTF8', '-N')
      await run('pg_ctl', 'start', '-l', join(folder, 'log'), '-o', settings)
    },
    stop,
    async remove() {
      if (existsSync(join(data, 'postmaster.pid'))) await stop()
      rmSync(folder, { recursive: true })
    },
  }
}
