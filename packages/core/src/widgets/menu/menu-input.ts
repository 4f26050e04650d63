import { canExpand, type Node } from '../../tree/node'
import type { Handlers } from '../binding/props'
import { guardLink, hitOf, linkOf } from '../dom/hit'
import { runKey } from '../dom/keyboard'
import type { Panels } from '../popup/panels'
import type { Popup } from '../popup/popup'
import { checkItem } from './check-items'
import { hoverIntent } from './hover-intent'
import type { MenuShell } from './options'

/** What keys and the pointer do in an open menu. `close` also gives focus back. */
export function menuInput<T>(
  shell: MenuShell<T>,
  panels: Panels<T>,
  popup: Popup<T>,
  close: () => void,
): Handlers {
  const { store, internal, host } = shell
  const { cancel: cancelHover, ...hover } = hoverIntent(shell, panels)

  function choose(node: Node<T> | undefined): void {
    if (!node?.isChoice || node.disabled) return
    if (canExpand(node)) return panels.enter(node)
    const isCheck = checkItem(shell, node)
    if (!isCheck || !shell.options.keepOpenOnCheck) close()
    internal.afterCallbacks(() => shell.options.onAction?.(shell.model.getRow(node)))
  }

  /** A link is clicked, so that the browser or a router follows it. The click then chooses it. */
  function chooseFocused(): void {
    const { focused } = panels
    const link = linkOf(panels.elementOf(focused?.key))
    if (link && focused?.isLeaf && !focused.disabled) link.click()
    else choose(focused)
  }

  return {
    ...hover,
    onKeyDown(event, panel) {
      if (!popup.isOpen() || hitOf(event.target, panel, host.id).isForeign) return
      cancelHover()
      // With focus back on the button, the browser's own Tab goes on from there.
      const leave = (): false => (close(), false)
      store.batch(() => {
        if (panels.typeahead.take(event)) return panels.goToTyped()
        const keys = panels.keys()
        runKey(event, panel, {
          ...keys,
          In: () => panels.focused?.disabled || keys.In!(),
          Out: () => void panels.closeLast(),
          Enter: chooseFocused,
          Space: chooseFocused,
          Escape() {
            event.stopPropagation()
            if (!panels.closeLast()) close()
          },
          Tab: leave,
          'Shift+Tab': leave,
        })
      })
    },
    onClickCapture: (event, panel) => guardLink(event, panel, host.id),
    onClick(event, panel) {
      const { key, isForeign } = hitOf(event.target, panel, host.id)
      const node = shell.model.index.nodes.get(key)
      if (!isForeign) store.batch(() => choose(node))
    },
    onFocus(event, panel) {
      const { key } = hitOf(event.target, panel, host.id)
      if (key !== undefined) shell.focus.followPointer(key)
    },
    onContextMenu: (event) => event.preventDefault(),
  }
}
