import { defineConfig } from '@playwright/test'
import { findChromium } from './find-chromium.js'

const port = process.env.TEST_PORT ?? '4317'
const origin = `http://localhost:${port}`

const executablePath = findChromium()
if (!executablePath) throw new Error('Found no Chromium. Put one on PATH, or set CHROMIUM_PATH.')

export default defineConfig({
  testDir: 'tests',
  outputDir: `test-results/${port}`,
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  reporter: 'dot',
  timeout: 60_000,
  expect: { timeout: 10_000 },
  use: {
    viewport: { width: 1120, height: 760 },
    launchOptions: {
      executablePath,
      args: [
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-sync',
        '--disable-quic',
      ],
      // Some tests drag a scrollbar.
      ignoreDefaultArgs: ['--hide-scrollbars'],
    },
  },
  projects: ['react', 'vue'].map((name) => ({ name, use: { baseURL: `${origin}/${name}/` } })),
  webServer: {
    command: 'node serve-examples.js',
    env: { PORT: port },
    url: origin,
    gracefulShutdown: { signal: 'SIGTERM', timeout: 2000 },
  },
})
