// The ts, tsx and vue blocks of a page, each as a module of its own. A file name after the
// language, as in "vue Row.vue", lets the other blocks of that page import the block.
import { readPage } from './pages.js'

/** Each block keeps its line numbers, so that an error points into the page. */
export function samplesOf(page, source) {
  const { text, tokens } = readPage(page, source)
  let offset = 0
  return tokens.flatMap(({ type, lang = '', text: code }) => {
    const [language, name = ''] = lang.split(/\s+/)
    if (type !== 'code' || !['ts', 'tsx', 'vue'].includes(language)) return []
    offset = text.indexOf(`\`\`\`${lang}\n`, offset) + 1
    const line = text.slice(0, offset).split('\n').length
    const file = name.endsWith(`.${language}`) ? name : `line-${line}.${language}`
    return { file: `${page}/${file}`, code: '\n'.repeat(line) + code }
  })
}
