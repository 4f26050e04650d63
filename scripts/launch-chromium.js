import { chromium } from '@playwright/test'
import { findChromium } from '../playwright/find-chromium.js'

const OFFLINE = ['background-networking', 'component-update', 'sync', 'quic']

/** Starts the machine's own Chromium, with its calls home turned off. */
export function launchChromium() {
  const executablePath = findChromium()
  if (!executablePath) throw new Error('Found no Chromium. Put one on PATH, or set CHROMIUM_PATH.')
  return chromium.launch({ executablePath, args: OFFLINE.map((feature) => `--disable-${feature}`) })
}
