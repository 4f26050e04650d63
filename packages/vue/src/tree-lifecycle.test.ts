import userEvent from '@testing-library/user-event'
import { fireEvent, render, screen } from '@testing-library/vue'
import { describe, expect, it, vi } from 'vitest'
import { KeepAlive, createApp, createSSRApp, effectScope, h, nextTick, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { watchLeaks } from '../../core/src/testing/leaks'
import { fakeServer, settled } from '../../core/src/testing/server'
import { useEditableTree, useTree } from './index'
import {
  OPEN,
  checked,
  container,
  fakeLayout,
  focused,
  parse,
  renderEditable,
  row,
  scrollTo,
  shown,
  treeComponent,
  watchConsole,
} from './testing/render-tree'

describe('hydration', () => {
  it('of two trees with the same keys repeats no id and warns of nothing', async () => {
    const lines = watchConsole()
    const options = { data: parse('a(b c)'), checkable: true, defaultCheckedKeys: ['b'], ...OPEN }
    const trees = [
      treeComponent(() => useTree(options)),
      treeComponent(() => useEditableTree({ ...options, rowHeight: 20 })),
    ]
    const makeApp = () =>
      createSSRApp(() =>
        h(
          'main',
          trees.map((tree) => h(tree)),
        ),
      )
    const host = document.body.appendChild(document.createElement('div'))
    host.innerHTML = await renderToString(makeApp())
    const ids = () => [...host.querySelectorAll('li')].map(({ id }) => id)
    const served = ids()
    expect([new Set(served).size, checked(), shown('[tabindex="0"]')]).toEqual([6, 'b b', 'a a'])

    const app = makeApp()
    app.mount(host)
    await userEvent.click(host.querySelectorAll('li')[5])
    expect([ids(), checked(), lines]).toEqual([served, 'b a b c', []])
    app.unmount()
    host.remove()
  })
})

describe('bad data', () => {
  it("reaches Vue's error handling, even just after mounting", async () => {
    const data = ref(parse('a'))
    const errorHandler = vi.fn()
    const app = createApp(treeComponent(() => useTree({ data })))
    app.config.errorHandler = errorHandler
    app.mount(document.createElement('div'))
    data.value = parse('b b')
    await settled()
    expect(errorHandler.mock.calls.map(([error]) => error.code)).toEqual(['duplicate-key'])
    app.unmount()
  })
})

describe('unmounting', () => {
  it('leaves no listener, timer, observer, request, live region or watcher', async () => {
    fakeLayout()
    const held = watchLeaks()
    const { requests, loadChildren } = fakeServer()
    const data = ref(parse('a? b'))
    const getLabel = vi.fn(({ key }) => key)
    const { unmount } = await renderEditable({
      data,
      getLabel,
      rowHeight: 20,
      loadChildren,
      defaultExpandedKeys: ['a'],
    })
    await fireEvent.pointerDown(row('b'), { pointerType: 'touch', button: 0 })
    expect(held()).toEqual(
      expect.arrayContaining(['observer', 'timer', 'scroll listener', 'pointermove listener']),
    )
    unmount()
    getLabel.mockClear()
    data.value.push({ key: 'c' })
    data.value = parse('d')
    await settled()
    expect([
      held(),
      requests[0].signal.aborted,
      screen.queryByRole('status'),
      getLabel.mock.calls,
    ]).toEqual([[], true, null, []])
  })

  it('is the end of its effect scope, outside a component', async () => {
    const lines = watchConsole()
    const { requests, loadChildren } = fakeServer()
    const data = ref(parse('a?'))
    const scope = effectScope()
    const { rowCount } = scope.run(() =>
      useTree({ data, loadChildren, defaultExpandedKeys: ['a'] }),
    )
    data.value.push({ key: 'b' })
    await nextTick()
    expect(rowCount.value).toBe(2)
    scope.stop()
    data.value.push({ key: 'c' })
    await settled()
    expect([rowCount.value, requests[0].signal.aborted, lines]).toEqual([2, true, []])
  })
})

describe('in KeepAlive', () => {
  function renderKept(options) {
    const isShown = ref(true)
    const Tree = treeComponent(() => useEditableTree(options))
    render(() => h(KeepAlive, null, { default: () => (isShown.value ? h(Tree) : h('p')) }))
    return (show: boolean) => ((isShown.value = show), settled())
  }

  it('comes back with its state and with new data, and does not take focus', async () => {
    const data = ref(parse('a b'))
    const show = renderKept({ data, checkable: true })
    await userEvent.keyboard('{Tab} ')
    await show(false)
    await show(true)
    data.value.push({ key: 'c' })
    await nextTick()
    expect([shown(), checked(), focused()]).toEqual(['a b c', 'a', '<body>'])
  })

  it('holds nothing on the page while it is away, and measures again when it is back', async () => {
    fakeLayout()
    const held = watchLeaks()
    const show = renderKept({
      data: Array.from({ length: 1000 }, (_, key) => ({ key })),
      rowHeight: 20,
    })
    await settled()
    scrollTo(2000)
    const scroller = container().parentElement
    await show(false)
    expect([held(), screen.queryByRole('status')]).toEqual([[], null])
    // Browsers reset an element that leaves the page, and send no event.
    scroller.scrollTop = 0
    await show(true)
    expect(shown()).toMatch(/^0 1 2 /)
  })
})
