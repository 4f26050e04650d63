import { createPinia, defineStore, disposePinia } from 'pinia'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { createSSRApp, h, markRaw } from 'vue'
import { RouterView, createMemoryHistory, createRouter } from 'vue-router'
import { renderToString } from 'vue/server-renderer'
import { fakeServer, settled } from '../../core/src/testing/server'
import { useTree } from './index'
import { parse, shown, treeComponent, watchConsole } from './testing/render-tree'

/** An app with two trees of the same keys, each in a store that a router guard makes. */
async function createGuardedApp() {
  const { requests, loadChildren } = fakeServer()
  const pinia = createPinia()
  onTestFinished(() => disposePinia(pinia))
  const stores = ['left', 'right'].map((id) =>
    defineStore(id, () => ({
      tree: markRaw(useTree({ data: parse('a? b'), defaultExpandedKeys: ['a'], loadChildren })),
    })),
  )
  const trees = stores.map((useStore) => treeComponent(() => useStore().tree))
  const component = { render: () => h('main', [h(trees[0]), h(trees[1])]) }
  const router = createRouter({
    history: createMemoryHistory('/'),
    routes: [{ path: '/', component }],
  })
  router.beforeEach(() => stores.forEach((useStore) => useStore(pinia)))
  const app = createSSRApp(RouterView).use(pinia).use(router)
  await router.push('/')
  return { app, requests }
}

/** Handles one request as a server does, with no DOM. */
async function serve() {
  for (const name of ['window', 'document']) vi.stubGlobal(name, undefined)
  try {
    const { app, requests } = await createGuardedApp()
    const html = await renderToString(app)
    await settled()
    return { html, requests, ids: html.match(/(?<=<li[^>]* id=")[^"]+/g) }
  } finally {
    vi.unstubAllGlobals()
  }
}

describe('a tree in a store that a router guard makes', () => {
  it('loads nothing on the server', async () => {
    const { requests, ids } = await serve()
    expect([requests.length, ids.length]).toEqual([0, 4])
  })

  it('has the same ids in every response, and none twice', async () => {
    const [first, second] = [await serve(), await serve()]
    expect(second.ids).toEqual(first.ids)
    expect(new Set(first.ids).size).toBe(4)
  })

  it('hydrates with the ids of the server, and then loads', async () => {
    const { html, ids } = await serve()
    const lines = watchConsole()
    const host = document.body.appendChild(document.createElement('div'))
    host.innerHTML = html
    const { app, requests } = await createGuardedApp()
    app.mount(host)
    onTestFinished(() => (app.unmount(), host.remove()))
    await settled()
    expect(lines).toEqual([])
    for (const request of requests) await request.answer(parse('x'))
    expect(shown()).toBe('a x b a x b')
    expect([...host.querySelectorAll('[aria-level="1"]')].map(({ id }) => id)).toEqual(ids)
  })
})
