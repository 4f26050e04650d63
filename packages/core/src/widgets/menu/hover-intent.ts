import type { Key } from '../../tree/keys'
import { canExpand, type Node } from '../../tree/node'
import type { Handlers } from '../binding/props'
import { hitOf } from '../dom/hit'
import { openOwners, ownerOf, type Panels } from '../popup/panels'
import type { MenuShell } from './options'

/** Long enough that passing over an item does not open its submenu. */
const OPEN_MS = 150
/** A pointer that stops this long on its way to a submenu has changed its mind. */
const STALL_MS = 300
/** Widens the way to a submenu at its start, where a hand is least straight. */
const SLACK_PX = 4

interface Point {
  x: number
  y: number
}

/** Whether a point is in the triangle between where the pointer set out and the near side of a box. */
function isOnWay(point: Point, from: Point, box: DOMRect): boolean {
  const isAhead = box.left + box.width / 2 > from.x
  const start = from.x + (isAhead ? -SLACK_PX : SLACK_PX)
  const along = (point.x - start) / ((isAhead ? box.left : box.right) - start)
  if (!(along > 0 && along <= 1)) return false
  return (
    point.y >= from.y + (box.top - from.y) * along &&
    point.y <= from.y + (box.bottom - from.y) * along
  )
}

/** Follows the mouse through a menu. A move straight toward the open submenu leaves it open. */
export function hoverIntent<T>(
  shell: MenuShell<T>,
  panels: Panels<T>,
): Handlers & { cancel(): void } {
  const timer = shell.effects.timer()
  /** The item that the pointer is on, and where on it it last was. */
  let last: { key: Key; point: Point } | undefined

  function land(node: Node<T>, point: Point): void {
    if (!shell.model.index.nodes.has(node.key)) return
    const isOpen = shell.model.rows.view.isOpen(node)
    last = { key: node.key, point }
    timer.cancel()
    shell.store.batch(() => {
      panels.openTo(node, isOpen)
      shell.focus.followPointer(node.key)
    })
    if (isOpen || !canExpand(node) || node.disabled) return
    timer.start(
      OPEN_MS,
      () => panels.focused?.key === node.key && panels.openTo(panels.focused, true),
    )
  }

  return {
    cancel: timer.cancel,
    onPointerMove(event, panel) {
      const { model, host } = shell
      const node = model.index.nodes.get(hitOf(event, panel, host.id).key)
      if (event.pointerType === 'touch' || !node?.isChoice) return
      const point = { x: event.clientX, y: event.clientY }
      if (node.key === last?.key && node.key === model.focusedKey) return void (last.point = point)

      const owners = openOwners(model)
      const level = owners.indexOf(ownerOf(node)) + 1
      const submenu = owners[level]?.key === last?.key && panels.refAt(level).element
      if (
        last &&
        submenu &&
        node.key !== last.key &&
        isOnWay(point, last.point, submenu.getBoundingClientRect())
      ) {
        timer.start(STALL_MS, () => land(node, point))
      } else land(node, point)
    },
    onPointerLeave() {
      timer.cancel()
      if (!shell.model.expandedKeys.includes(last?.key as Key)) last = undefined
    },
  }
}
