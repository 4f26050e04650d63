import { fileURLToPath } from 'node:url'
import type { PlaywrightTestConfig } from '@playwright/test'

export const port = process.env.TEST_PORT ?? '4317'
export const origin = `http://localhost:${port}`

export const webServer: PlaywrightTestConfig['webServer'] = {
  command: 'node serve-examples.js',
  cwd: fileURLToPath(new URL('.', import.meta.url)),
  // The tests write, so they get the embedded database whatever the shell has set.
  env: { PORT: port, DATABASE_URL: '' },
  url: origin,
  timeout: 180_000,
  gracefulShutdown: { signal: 'SIGTERM', timeout: 2000 },
}
