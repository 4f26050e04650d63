import { defineConfig } from '@playwright/test'
import { origin, port, webServer } from './example-server'
import { findChromium } from './find-chromium.js'

const executablePath = findChromium()
if (!executablePath) throw new Error('Found no Chromium. Put one on PATH, or set CHROMIUM_PATH.')

// The first two render the address bar's popups anew for each test, at more than the test's cost.
// Naming any feature replaces Playwright's own list, so those that bear on these tests follow.
const UNWANTED_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'AimEnabled',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
]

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
        '--disable-gpu',
        `--disable-features=${UNWANTED_FEATURES}`,
      ],
      // Some tests drag a scrollbar.
      ignoreDefaultArgs: ['--hide-scrollbars'],
    },
  },
  projects: ['react', 'vue'].map((name) => ({ name, use: { baseURL: `${origin}/${name}/` } })),
  webServer,
})
