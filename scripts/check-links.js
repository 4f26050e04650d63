// Checks that each relative link and image in the manual leads to a file, and to a heading in it.
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import GithubSlugger from 'github-slugger'
import { listPages, readPage } from './pages.js'
import { root } from './workspace.js'

const plainText = ({ tokens, text }) => tokens?.map(plainText).join('') ?? text

function anchorsOf(page) {
  const slugger = new GithubSlugger()
  const headings = readPage(page).tokens.filter(({ type }) => type === 'heading')
  return headings.map((heading) => slugger.slug(plainText(heading)))
}

function targetsOf({ type, href, raw }) {
  if (type === 'link' || type === 'image') return [href]
  if (type !== 'html') return []
  return Array.from(raw.matchAll(/\b(?:href|src|srcset)="([^"]+)"/g), ([, target]) => target)
}

function problemWith(page, target) {
  const [path, anchor] = target.split('#').map(decodeURIComponent)
  const file = path ? join(dirname(page), path) : page
  if (!existsSync(join(root, file))) return 'no such file'
  if (anchor && file.endsWith('.md') && !anchorsOf(file).includes(anchor)) return 'no such heading'
}

let count = 0
for (const page of listPages()) {
  for (const target of readPage(page).tokens.flatMap(targetsOf)) {
    if (/^[a-z]+:/.test(target)) continue
    count++
    const problem = problemWith(page, target)
    if (!problem) continue
    console.error(`${page}: ${target}: ${problem}`)
    process.exitCode = 1
  }
}
console.log(`Checked ${count} links.`)
