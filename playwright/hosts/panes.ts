// A page with two editable trees and a native drop zone. One tree is React's and one is Vue's, and
// each has a copy of the package to itself.
import { bundle } from './bundle'

/** A tree's options. `true` stands for the page's own function of that name. */
export type Pane = Record<string, unknown>

const PAGE = `
  <style>
    body { margin: 0; font: 14px/20px sans-serif; display: flex; gap: 20px; padding: 20px }
    .pane, #zone, textarea { width: 240px; height: 240px; overflow: auto; outline: 1px solid #888 }
    .pane > div { display: contents }
    [role=tree] { min-height: 100%; position: relative }
    [data-kind] { height: 20px; user-select: none; position: relative; background: white }
    [aria-level="2"] { padding-inline-start: 16px }
    [aria-level="3"] { padding-inline-start: 32px }
    [aria-selected=true] { background: #def }
    [data-drop-within] { background: #eef }
    [data-dragging], [data-cut] { color: #999 }
    [data-drop]::after { content: ''; position: absolute; inset: 0; border: 0 solid blue; pointer-events: none }
    [data-drop=before]::after { border-top-width: 2px }
    [data-drop=after]::after { border-bottom-width: 2px }
    [data-drop=into]::after { border-width: 2px }
    [data-drop-effect=copy]::after { border-color: green }
  </style>
  <div class="pane" id="left"><div></div></div>
  <div class="pane" id="right"><div></div></div>
  <div>
    <div id="zone"></div>
    <p id="note" draggable="true">note</p>
    <textarea aria-label="Text"></textarea>
  </div>`

/** This and the next run in the page. */
function setUp(html: string) {
  document.head.replaceChildren()
  document.body.innerHTML = html
  const [zone, note] = ['zone', 'note'].map((id) => document.getElementById(id)!)
  zone.ondragenter = zone.ondragover = (event) => {
    event.preventDefault()
    zone.dataset.over = ''
  }
  zone.ondrop = (event) => {
    event.preventDefault()
    zone.textContent = event.dataTransfer!.getData('text/plain')
  }
  note.ondragstart = (event) => {
    event.dataTransfer!.setData('text/plain', '<b>note</b>')
    note.dataset.dragged = ''
  }

  const outlineOf = (nodes): string =>
    nodes
      .map(({ key, children }) => (children.length > 0 ? `${key}(${outlineOf(children)})` : key))
      .join(' ')
  window.panes = {}
  window.outline = () =>
    [panes.left, panes.right]
      .map(({ view }) => outlineOf(view.store.tree.roots))
      .join(' | ')
      .trim()
}

function mount(id: string, given: Pane) {
  const pane = (panes[id] = host)
  const functions = {
    copyItem: (item) => ({ ...item, key: `${item.key}+` }),
    getDragData: (nodes) => ({ 'text/plain': nodes.map(({ label }) => label).join() }),
    canDropData: (types) => types.includes('Files'),
    onDropData,
    loadChildren: async ({ key }) => [{ key: `${key}1` }],
    sort: (a, b) => a.label.localeCompare(b.label),
  }
  function onDropData(data, place) {
    const names = [...data.items]
      .filter(({ kind }) => kind === 'file')
      .map((item) => item.getAsFile().name + (item.webkitGetAsEntry()?.isDirectory ? '/' : ''))
    const keys = names.length > 0 ? names : [data.getData('text/plain')]
    pane.view.editor.insert(
      keys.map((key) => ({ key })),
      place,
    )
  }
  const options = { dragGroup: 'files', defaultExpandedKeys: 'all', ...given }
  for (const name in functions) if (options[name] === true) options[name] = functions[name]
  pane.mount(document.querySelector(`#${id} > div`), 'useEditableTree', options)
}

const bundles: Record<string, Promise<string>> = {}

/** `run` evaluates a script in the page. The left tree is `framework`'s. */
export async function mountPanes(
  run: (script: string) => Promise<unknown>,
  framework: string,
  left: Pane,
  right: Pane,
): Promise<void> {
  await run(`void (${setUp})(${JSON.stringify(PAGE)})`)
  const sides = [
    ['left', left, framework],
    ['right', right, framework === 'react' ? 'vue' : 'react'],
  ] as const
  for (const [id, pane, name] of sides) {
    const script = await (bundles[name] ??= bundle(`${name}.ts`))
    await run(`void (() => {${script}\n})()`)
    await run(`void (${mount})("${id}", ${JSON.stringify(pane)})`)
  }
}
