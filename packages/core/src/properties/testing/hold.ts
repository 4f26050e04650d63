import fc from 'fast-check'
import { vi } from 'vitest'
import { runs } from '../../testing/arbitraries'

/** Holds `property` for each script. A failure is shrunk, and told as what it wrote in the log. */
export async function hold<Script>(
  scripts: fc.Arbitrary<Script>,
  count: number,
  property: (script: Script, log: string[]) => Promise<void>,
): Promise<void> {
  // An error after a load has no caller, so it is logged.
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  async function attempt(script: Script): Promise<void> {
    const log: string[] = []
    logged.mockClear()
    try {
      await property(script, log)
      if (logged.mock.calls.length > 0) throw new Error(`Logged: ${logged.mock.calls[0]}`)
    } catch (error) {
      throw Object.assign(error as Error, { message: `\n${log.join('\n')}\n${error.message}` })
    }
  }
  const { failed, errorInstance } = await fc.check(fc.asyncProperty(scripts, attempt), runs(count))
  logged.mockRestore()
  if (failed) throw errorInstance
}
