// The examples in Firefox and WebKit, and as Orca speaks them. Playwright only runs these tests: it
// cannot drive Debian's builds of those browsers. `.ci/run` lists the packages that they need.
//
//   SHOW_SPEECH=1 npx playwright test --config engines --project 'orca-*'
import { defineConfig } from '@playwright/test'
import { origin, port, webServer } from '../example-server'
import type { Options } from './testing/fixtures'

function project(name: string, testDir: string, engine: Options['engine'], framework: string) {
  return {
    name: `${name}-${framework}`,
    testDir,
    // Orca drops some events by how fast they arrive. What is really wrong fails both times.
    retries: testDir === 'orca' ? 1 : 0,
    use: { engine, baseURL: `${origin}/${framework}/` },
  }
}

export default defineConfig<object, Options>({
  outputDir: `../test-results/${port}-engines`,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  // A machine runs one Orca at a time.
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  projects: [
    project('firefox', 'walks', 'firefox', 'react'),
    project('firefox', 'walks', 'firefox', 'vue'),
    project('firefox-colours', 'colours', 'firefoxInForcedColours', 'react'),
    project('firefox-drags', 'drags', 'firefox', 'react'),
    project('chromium-drags', 'drags', 'chromium', 'vue'),
    project('webkit-drags', 'drags', 'webkit', 'react'),
    project('webkit', 'walks', 'webkit', 'react'),
    project('webkit', 'walks', 'webkit', 'vue'),
    project('orca-firefox', 'orca', 'firefox', 'react'),
    project('orca-chromium', 'orca', 'chromium', 'vue'),
  ],
  webServer,
})
