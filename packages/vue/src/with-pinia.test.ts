import userEvent from '@testing-library/user-event'
import { render } from '@testing-library/vue'
import { createPinia, defineStore, disposePinia } from 'pinia'
import { describe, expect, it, onTestFinished } from 'vitest'
import { KeepAlive, defineComponent, h, markRaw, nextTick, onMounted, ref } from 'vue'
import { fakeServer, settled } from '../../core/src/testing/server'
import { useTree } from './index'
import { focused, parse, row, shown, toggle, treeComponent } from './testing/render-tree'

/** A setup store with a tree, and a page that shows one of two components. */
function renderPages(first: (useFiles) => object, { isKeptAlive = false } = {}) {
  const { requests, loadChildren } = fakeServer()
  const pinia = createPinia()
  onTestFinished(() => disposePinia(pinia))
  const useFiles = defineStore('files', () => ({
    tree: markRaw(useTree({ data: parse('a? b'), loadChildren })),
  }))
  const pages = [first(useFiles), treeComponent(() => useFiles().tree)]
  const at = ref(0)
  const page = () => h(pages[at.value], { key: at.value })
  render(
    { render: () => (isKeptAlive ? h(KeepAlive, page) : page()) },
    { global: { plugins: [pinia] } },
  )
  async function showTree() {
    await nextTick()
    at.value = 1
    await nextTick()
  }
  return { requests, showTree, files: () => useFiles(pinia) }
}

const inSetup = (useFiles) => defineComponent(() => (useFiles(), () => h('p')))
const inMounted = (useFiles) => defineComponent(() => (onMounted(() => useFiles()), () => h('p')))

describe.each([
  ['is put away by KeepAlive', inSetup, { isKeptAlive: true }],
  ['is unmounted', inSetup, {}],
  ['uses it in onMounted', inMounted, {}],
])('a tree in a setup store whose first component %s', (_, first, options) => {
  it('loads', async () => {
    const { showTree, requests } = renderPages(first, options)
    await showTree()
    await userEvent.click(toggle('a'))
    expect(requests).toHaveLength(1)
    await requests[0].answer(parse('x'))
    expect(shown()).toBe('a x b')
  })

  it('moves focus', async () => {
    await renderPages(first, options).showTree()
    row('a').focus()
    await userEvent.keyboard('{ArrowDown}')
    expect(focused()).toBe('b')
  })

  it('aborts its requests when the store is disposed of', async () => {
    const { showTree, requests, files } = renderPages(first, options)
    await showTree()
    await userEvent.click(toggle('a'))
    expect(requests.map(({ signal }) => signal.aborted)).toEqual([false])
    files().$dispose()
    await settled()
    expect(requests.map(({ signal }) => signal.aborted)).toEqual([true])
  })
})
