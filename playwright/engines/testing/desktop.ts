import { execFile, spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { promisify } from 'node:util'
import { expect } from '@playwright/test'

export type Desktop = Awaited<ReturnType<typeof startDesktop>>

/** Waits until `check` stops throwing. A busy machine can take long to start a program. */
export const untilReady = (check: () => unknown) =>
  expect(check).toPass({ timeout: 90_000, intervals: [100] })

/** A screen, a session bus and a window manager of the tests' own, with a home that is thrown away. */
export async function startDesktop() {
  const home = mkdtempSync(join(tmpdir(), 'espalier-desktop-'))
  const env: Record<string, string> = {
    PATH: process.env.PATH!,
    HOME: home,
    XDG_RUNTIME_DIR: join(home, 'run'),
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
  }
  mkdirSync(env.XDG_RUNTIME_DIR, { mode: 0o700 })
  const programs: ChildProcess[] = []

  /** Starts a program that runs until the desktop stops. */
  async function start(command: string, ...args: string[]) {
    const program = spawn(command, args, {
      env,
      detached: true,
      stdio: ['ignore', 'pipe', 'ignore'],
    })
    await once(program, 'spawn').catch((cause) => {
      throw new Error(`Cannot start ${command}. Install the packages named in .ci/run.`, { cause })
    })
    programs.push(program)
    const lines = createInterface(program.stdout)
    const firstLine = new Promise<string>((resolve) =>
      lines.once('line', resolve).once('close', resolve),
    )
    return { firstLine }
  }

  async function run(command: string, ...args: string[]): Promise<string> {
    return (await promisify(execFile)(command, args, { env })).stdout
  }

  /** Each program leads a process group, which ends with it whatever it has started. */
  function endGroup({ pid }: ChildProcess, signal: NodeJS.Signals): void {
    try {
      process.kill(-pid!, signal)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error
    }
  }
  const endAll = () => programs.forEach((program) => endGroup(program, 'SIGKILL'))
  process.once('exit', endAll)

  async function stop(): Promise<void> {
    for (const program of programs.splice(0).reverse()) {
      const isRunning = program.exitCode === null && program.signalCode === null
      // The screen is left to remove its socket. Orca can hang when it is asked to stop.
      endGroup(program, program.spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL')
      if (isRunning) await once(program, 'exit')
    }
    rmSync(home, { recursive: true, force: true, maxRetries: 5 })
  }

  // Without `-r`, a key that a busy machine is slow to release would repeat.
  const screen = await start(
    'Xvfb',
    ...'-displayfd 1 -screen 0 1280x1000x24 -r -nolisten tcp -noreset'.split(' '),
  )
  env.DISPLAY = `:${await screen.firstLine}`
  const address = `--address=unix:path=${env.XDG_RUNTIME_DIR}/bus`
  const bus = await start('dbus-daemon', '--session', '--print-address', address)
  env.DBUS_SESSION_BUS_ADDRESS = await bus.firstLine
  await start('openbox')
  await untilReady(() => run('xdotool', 'get_num_desktops'))

  return { home, env, start, run, stop }
}
