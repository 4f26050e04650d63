// Puts a widget into a page that a test writes itself, in the framework of the project.
import { expect, test as base } from '../testing/fixtures'
import { bundle } from './bundle'

export { expect }

const STYLE = `
  body { margin: 0; font: 14px/20px sans-serif }
  [data-kind] { min-height: 20px; user-select: none }
  ul { margin: 0; padding-left: 16px; list-style: none }`

interface Host {
  /** Replaces the page. The widget goes into `#slot`, which may be in an open shadow root. */
  setPage(html: string): Promise<void>
  /** `markup` is what `createMarkup` takes for that hook. */
  mount(hook: string, options: object, markup?: object): Promise<void>
  update(changes: object): Promise<void>
  /** Renders one of the framework's own scenes, and skips the test in the other. */
  play(framework: 'react' | 'vue', scene: string, props?: object): Promise<void>
}

const bundles: Record<string, Promise<string>> = {}

export const test = base.extend<{ host: Host }>({
  host: async ({ page }, use, { project }) => {
    const slot = page.locator('#slot')
    async function start(method: string, args: unknown[]) {
      await page.addScriptTag({
        content: await (bundles[project.name] ??= bundle(`${project.name}.ts`)),
      })
      await slot.evaluate(
        (target, [method, args]) => void host[method](target, ...args),
        [method, args],
      )
    }
    const setPage = (html: string) =>
      page.setContent(`<!doctype html><style>${STYLE}</style>${html}`)
    await use({
      setPage,
      mount: (...args) => start('mount', args),
      update: (changes) => page.evaluate((changes) => void host.update(changes), changes),
      async play(framework, ...args) {
        test.skip(project.name !== framework)
        if ((await slot.count()) === 0) await setPage('<div id="slot"></div>')
        await start('play', args)
      },
    })
  },
})
