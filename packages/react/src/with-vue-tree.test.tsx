// A React tree and a Vue tree in one group, each with its own copy of the core and its own server.
import fc from 'fast-check'
import { StrictMode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { expect, it, vi } from 'vitest'
import { createApp, h, proxyRefs } from 'vue'
import { oneIn, runs } from '../../core/src/testing/arbitraries'
import { parse, type Item } from '../../core/src/testing/notation'
import { settled } from '../../core/src/testing/server'
import * as react from './index'
import { keysIn, paneServer } from './testing/pane-server'

vi.resetModules()
const vue = await import('@espalier/vue')

type View = ReturnType<typeof react.useEditableTree<Item>>
type Mount = (options: object, onView: (view: View) => void) => () => void

const mountReact: Mount = (options, onView) => {
  function Tree() {
    const view = react.useEditableTree(options)
    onView(view)
    return <ul {...view.getTreeProps()} />
  }
  const root = createRoot(document.createElement('div'))
  flushSync(() =>
    root.render(
      <StrictMode>
        <Tree />
      </StrictMode>,
    ),
  )
  return () => root.unmount()
}

const mountVue: Mount = (options, onView) => {
  const app = createApp({
    setup() {
      const view = proxyRefs(vue.useEditableTree(options))
      onView(view)
      return () => h('ul', view.getTreeProps())
    },
  })
  app.mount(document.createElement('div'))
  return () => app.unmount()
}

const SIDES = [
  { items: 'a?(b?(c d e) f) g?() h', mount: mountReact, library: react },
  { items: 'p?(q r?(s) t) u v?()', mount: mountVue, library: vue },
]
const KEYS = SIDES.flatMap(({ items }) => keysIn(parse(items)))

const setting = fc.record({
  loads: fc.constantFrom('nothing', 'branches', 'pages'),
  isSlow: fc.constantFrom(true, true, false),
  isSorted: oneIn(3),
})
const step = fc.record({
  kind: fc.constantFrom(
    ...(['send', 'send', 'send', 'answer', 'answer', 'answer', 'answer', 'answer'] as const),
    ...(['move', 'add', 'rename', 'undo', 'redo', 'open', 'reload', 'unmount'] as const),
  ),
  side: fc.nat(1),
  from: fc.nat(20),
  to: fc.nat(20),
  isNo: oneIn(4),
})
type ValueOf<A> = A extends fc.Arbitrary<infer Value> ? Value : never

const nodesOf = (nodes: View['store']['tree']['roots']): typeof nodes =>
  nodes.flatMap((node) => [node, ...nodesOf(node.children)])

function start(
  { items, mount, library }: (typeof SIDES)[0],
  { loads, isSlow, isSorted }: ValueOf<typeof setting>,
  onInsert: (key: unknown) => void,
) {
  const server = paneServer(parse(items), onInsert)
  const options = {
    nothing: { data: parse(items) },
    branches: { data: server.childrenOf(null), loadChildren: server.loadChildren },
    pages: {
      data: server.childrenOf(null),
      source: library.createTreeSource({ loadChildren: server.loadPage }),
    },
  }[loads]
  const pane = { server, view: undefined as unknown as View, isMounted: true, unmount() {} }
  const onEdit = isSlow ? server.onEdit : server.save
  const sort = isSorted ? (a, b) => b.label.localeCompare(a.label) : undefined
  const stop = mount(
    { ...options, sort, dragGroup: 'files', onEdit, onEditError() {} },
    (view) => (pane.view = view),
  )
  pane.unmount = () => void (pane.isMounted && ((pane.isMounted = false), stop()))
  return pane
}

async function play(settings: ValueOf<typeof setting>[], steps: ValueOf<typeof step>[]) {
  /** The side that each key was last saved to. */
  const arrivals = new Map<unknown, number>()
  const panes = SIDES.map((side, at) => start(side, settings[at]!, (key) => arrivals.set(key, at)))
  const saved = () => panes.flatMap(({ server }) => keysIn(server.items))
  let added = 0

  function answer(side: number, isNo: boolean) {
    const question = panes[side]!.server.questions.shift()
    const [edit] = question?.cause === 'transfer' ? question.edits! : []
    // If both servers insist on keeping the rows, no client can help it.
    const isTakingOut =
      edit?.type === 'remove' && arrivals.get(edit.keys[0]) === side && isInBoth(edit.keys[0])
    question?.answer(!isNo || isTakingOut)
  }
  const isInBoth = (key: unknown) => saved().filter((each) => each === key).length > 1

  function run({ kind, side, from, to, isNo }: ValueOf<typeof step>) {
    if (kind === 'answer') {
      return answer(panes[side]!.server.questions.length > 0 ? side : 1 - side, isNo)
    }
    const [{ view, isMounted, unmount }, other] = [panes[side]!, panes[1 - side]!]
    const pick = ({ store }: View, at: number) => {
      const nodes = nodesOf(store.tree.roots)
      return nodes[at % nodes.length]
    }
    const node = pick(view, from)
    if (!isMounted || !node) return
    const { key } = node
    if (kind === 'send' || kind === 'move') {
      const target = kind === 'send' ? other : panes[side]!
      view.runCommand('cut', key)
      if (target.isMounted) target.view.runCommand('paste', pick(target.view, to)?.key)
    } else if (kind === 'add') {
      view.editor.insert([{ key: `new ${++added}` }], { after: key })
    } else if (kind === 'rename') {
      view.editor.update(key, { ...node.data, label: `name ${++added}` })
    } else if (kind === 'open') view.store.expand([key])
    else if (kind === 'reload') void view.store.load(key)
    else if (kind === 'unmount') unmount()
    else view.runCommand(kind)
  }

  try {
    await settled()
    for (const step of steps) {
      run(step)
      await settled()
      expect(saved(), 'no row is ever lost').toEqual(expect.arrayContaining(KEYS))
    }
    for (let at = 0; panes.some(({ server }) => server.questions.length > 0); at++) {
      answer(at % 2, steps[at]?.isNo ?? false)
      await settled()
    }
    expect(saved(), 'no row is lost').toEqual(expect.arrayContaining(KEYS))
    expect(saved().filter(isInBoth), 'no row is in both').toEqual([])
    for (const { view, server, isMounted } of panes) {
      const shown = isMounted ? nodesOf(view.store.tree.roots).map(({ key }) => key) : []
      expect(keysIn(server.items), 'a tree shows only what its server has').toEqual(
        expect.arrayContaining(shown),
      )
    }
    return keysIn(panes[0]!.server.items).filter((key) => KEYS.indexOf(key) >= 8).length
  } finally {
    for (const pane of panes) pane.unmount()
  }
}

it('a move between two trees never loses the rows, or leaves them in both', async () => {
  expect(vue.createTreeSource).not.toBe(react.createTreeSource)
  const errors = vi.spyOn(console, 'error')
  let crossed = 0
  const scripts = fc.array(step, { minLength: 4, maxLength: 30, size: 'max' })
  await fc.assert(
    fc.asyncProperty(fc.tuple(setting, setting), scripts, async (settings, steps) => {
      errors.mockClear()
      crossed += await play(settings, steps)
      expect(errors.mock.calls).toEqual([])
    }),
    runs(50),
  )
  expect(crossed, 'rows have changed trees').toBeGreaterThan(10)
})
