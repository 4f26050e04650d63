import { dropTargetAt, type DropTarget } from '../../editing/drop-target'
import type { Key } from '../../tree/keys'
import { canExpand, type Node } from '../../tree/node'
import type { Timer } from '../binding/effects'
import { hitOf } from '../dom/hit'
import { isRtl } from '../dom/keyboard'
import type { RowList } from '../rows/row-list'
import { lineOf, scaleOf, scrollBy, scrollerOf } from '../scrolling/scroller'
import { DragGesture, type Point } from './drag-gesture'
import type { EditAnnouncer } from './messages'
import { isAllowed, type Mover } from './mover'
import type { EditableShell } from './options'

const DEFAULT_INDENT_PX = 16
/** Long enough that passing over a branch does not open it. */
const HOVER_OPEN_MS = 600
/** Within this distance of the view's edge it scrolls, the faster the closer. */
const SCROLL_ZONE_PX = 32
const MAX_SCROLL_PX_PER_FRAME = 16
const FRAME_MS = 16

/** Follows a drag over the rows: finds the target, opens branches, scrolls, and drops. */
export class Dragger<T> {
  readonly #shell: EditableShell<T>
  readonly #list: RowList<T>
  readonly #mover: Mover<T>
  readonly #announcer: EditAnnouncer<T>
  readonly #gesture: DragGesture
  readonly #frame: Timer
  readonly #hover: Timer
  #point: Point = { x: 0, y: 0 }
  #hoveredKey: Key | undefined
  keys: ReadonlySet<Key> = new Set()
  target: DropTarget | null = null

  constructor(
    shell: EditableShell<T>,
    list: RowList<T>,
    mover: Mover<T>,
    announcer: EditAnnouncer<T>,
  ) {
    this.#shell = shell
    this.#list = list
    this.#mover = mover
    this.#announcer = announcer
    this.#gesture = new DragGesture(shell.effects)
    this.#frame = shell.effects.timer()
    this.#hover = shell.effects.timer()
  }

  sync(): void {
    this.#gesture.watchTouches(this.#list.ref.element)
  }

  onPointerDown(event: PointerEvent, container: HTMLElement): void {
    const shell = this.#shell
    const { key, part, isForeign } = hitOf(event, container, shell.host.id)
    if (key === undefined || event.button !== 0 || isForeign || part === 'rename') return
    const pressed = shell.model.index.nodes.get(key)
    if (this.keys.size > 0 || !pressed || !isAllowed(shell.options.canDrag, pressed)) return
    this.#gesture.press(event, container, {
      start: () => {
        const node = shell.model.index.nodes.get(key)
        const nodes = node ? this.#mover.subjectsOf(node, shell.options.canDrag) : []
        if (nodes.length === 0) return false
        this.keys = new Set(nodes.map((each) => each.key))
        // The focused row stays mounted, and a touch reports only to the element it began on.
        this.#list.elementOf(key)?.focus({ preventScroll: true })
        this.#tick(container)
        shell.refresh()
        return true
      },
      move: (point) => {
        this.#point = point
        this.#aim(container)
      },
      end: (isDropped) => this.#end(isDropped),
    })
  }

  /** Rows also scroll, open and load under a pointer that rests, so this runs on every frame. */
  #tick(container: HTMLElement): void {
    this.#frame.start(FRAME_MS, () => {
      this.#tick(container)
      this.#scrollNearEdge(container)
      this.#aim(container)
    })
  }

  #scrollNearEdge(container: HTMLElement): void {
    const { x, y } = this.#point
    const scroller = scrollerOf(container)
    const bottom = scroller.top + scroller.height
    const box = container.getBoundingClientRect()
    const pull = (gap: number): number => Math.max(0, Math.min(1, 1 - gap / SCROLL_ZONE_PX))
    const distance = Math.round(
      (pull(bottom - y) - pull(y - scroller.top)) * MAX_SCROLL_PX_PER_FRAME,
    )
    const hasMore = distance < 0 ? box.top < scroller.top : box.bottom > bottom
    if (hasMore && x >= box.left && x <= box.right) scrollBy(scroller, distance)
  }

  #aim(container: HTMLElement): void {
    const point = this.#point
    const { top, height } = scrollerOf(container)
    const box = container.getBoundingClientRect()
    const isInView =
      point.x >= box.left && point.x <= box.right && point.y >= top && point.y <= top + height
    const target = isInView ? this.#targetAt(point, container, box) : null
    this.#openOnHover(target)
    const allowed = target && this.#mover.allows([...this.keys], target.place) ? target : null
    if (JSON.stringify(allowed) === JSON.stringify(this.target)) return
    this.target = allowed
    this.#shell.refresh()
  }

  #targetAt({ x, y }: Point, container: HTMLElement, box: DOMRect): DropTarget | null {
    const { model, options, host } = this.#shell
    const under = (container.getRootNode() as Document).elementFromPoint(x, y)
    let hit = container.contains(under) ? hitOf(under, container, host.id) : undefined
    // Where the markup nests rows, the room by which they are indented belongs to their parent.
    const nested = [...(hit?.row?.querySelectorAll('[role=treeitem]') ?? [])]
    const beside = nested.findLast((each) => lineOf(each).top <= y && each.clientHeight > 0)
    if (beside) hit = hitOf(beside, container, host.id)
    const node = model.index.nodes.get(hit?.key) ?? model.rows.at(model.rows.count - 1)
    const element = hit?.row ?? this.#list.elementOf(node?.key)
    if (!node || !element || model.rowIndexOf(node.key) < 0) return null
    const { top, bottom } = lineOf(element)
    const height = bottom - top
    // Off the rows, only the room just below the last one is a place to drop.
    if (!hit?.row && (y < bottom || y > Math.max(box.bottom, bottom + height))) {
      return null
    }
    const across = isRtl(container) ? box.right - x : x - box.left
    const level = Math.floor(across / scaleOf(container) / (options.indent ?? DEFAULT_INDENT_PX))
    return dropTargetAt(model, node, this.#mover.takesChildren(node), (y - top) / height, level)
  }

  #openOnHover(target: DropTarget | null): void {
    const { model, store } = this.#shell
    const node: Node<T> | undefined = model.index.nodes.get(target?.key)
    const opens = node && target?.position === 'into' && canExpand(node) && !this.keys.has(node.key)
    const key = opens ? node.key : undefined
    if (key === this.#hoveredKey) return
    this.#hoveredKey = key
    if (key === undefined) this.#hover.cancel()
    else this.#hover.start(HOVER_OPEN_MS, () => store.expand([key]))
  }

  #end(isDropped: boolean): void {
    const { keys, target } = this
    this.#frame.cancel()
    this.#openOnHover(null)
    this.keys = new Set()
    this.target = null
    this.#shell.store.batch(() => {
      this.#shell.refresh()
      const isThere = target && this.#shell.model.index.nodes.has(target.key)
      if (isDropped && isThere) this.#mover.move([...keys], target.place)
      else this.#announcer.say('cancelled')
    })
  }
}
