import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'
import { launch, type LaunchOptions } from 'puppeteer-core'
import { findChromium } from '../../find-chromium.js'
import { port } from '../../example-server'
import { untilReady, type Desktop } from './desktop'

/** A browser's window on the desktop. It only loads and reads pages: input comes from the desktop. */
export interface Driver {
  goto(url: string): Promise<unknown>
  /** Gives the value of an expression in the page, once it has settled. */
  evaluate(expression: string): Promise<unknown>
  /** A picture of an element, as text that differs if the picture does. */
  picture?(selector: string): Promise<string>
  close(): Promise<unknown>
}

async function withPuppeteer({ env }: Desktop, options: LaunchOptions): Promise<Driver> {
  const browser = await launch({
    headless: false,
    defaultViewport: null,
    timeout: 90_000,
    env,
    ...options,
  })
  // The first page never gets focus.
  const page = await browser.newPage()
  await page.bringToFront()
  return {
    goto: (url) => page.goto(url, { timeout: 90_000 }),
    evaluate: (expression) => page.evaluate(expression),
    picture: async (selector) => (await page.$(selector))!.screenshot({ encoding: 'base64' }),
    close: () => browser.close(),
  }
}

const FIREFOX_PREFERENCES = {
  'app.normandy.enabled': false,
  'app.update.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.trr.mode': 5,
  'toolkit.telemetry.enabled': false,
  // Whatever else Firefox asks of the world ends at the example server, which passes nothing on.
  'network.proxy.type': 1,
  'network.proxy.http': 'localhost',
  'network.proxy.http_port': Number(port),
  'network.proxy.ssl': 'localhost',
  'network.proxy.ssl_port': Number(port),
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
}

const firefox = (desktop: Desktop, preferences = {}) =>
  withPuppeteer(desktop, {
    browser: 'firefox',
    executablePath: process.env.FIREFOX_PATH ?? '/usr/bin/firefox-esr',
    args: ['--width=1240', '--height=960'],
    extraPrefsFirefox: { ...FIREFOX_PREFERENCES, ...preferences },
  })

const firefoxInForcedColours = (desktop: Desktop) =>
  firefox(desktop, { 'browser.display.document_color_use': 2 })

const chromium = (desktop: Desktop) =>
  withPuppeteer(desktop, {
    executablePath: findChromium(),
    args: [
      '--force-renderer-accessibility',
      '--window-size=1240,960',
      '--no-sandbox',
      '--disable-gpu',
      '--disable-component-update',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost',
    ],
  })

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

async function webkit(desktop: Desktop): Promise<Driver> {
  const port = await freePort()
  async function send(method: string, path: string, body?: object) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    })
    const { value } = await response.json()
    if (!response.ok) {
      throw new Error(`WebKit answered ${path} with ${value.error}: ${value.message}`)
    }
    return value
  }
  await desktop.start('WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`)
  await untilReady(() => send('GET', '/status'))
  const session = `/session/${(await send('POST', '/session', { capabilities: {} })).sessionId}`
  await send('POST', `${session}/window/rect`, { x: 0, y: 0, width: 1240, height: 960 })
  return {
    goto: (url) => send('POST', `${session}/url`, { url }),
    evaluate: (expression) =>
      send('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    close: () => send('DELETE', session),
  }
}

export const drivers = { firefox, firefoxInForcedColours, chromium, webkit }
