import { lazy } from '../../store/lazy'
import type { TreeStoreOptions } from '../../store/options'
import type { Node } from '../../tree/node'
import type { Handlers } from '../binding/props'
import { Shell } from '../binding/shell'
import { createStateReader, extend } from '../binding/view'
import type { Widget, WidgetHost } from '../binding/widget'
import { runKey } from '../dom/keyboard'
import { activeElementNear } from '../dom/roving-focus'
import { rowId } from '../dom/row-id'
import { scrollToElement } from '../dom/scroller'
import { Panels, openOwners } from '../popup/panels'
import { Popup } from '../popup/popup'
import { PopupName } from '../popup/popup-name'
import { menuInput } from './menu-input'
import { createMenuRows } from './menu-rows'
import type { MenuAnchor, MenuOptions, MenuPanel, MenuView } from './options'

function anchorAt(
  getElement: () => Element | undefined,
  point?: { x: number; y: number },
): MenuAnchor {
  return {
    getBoundingClientRect: () =>
      (!point && getElement()?.getBoundingClientRect()) || new DOMRect(point?.x, point?.y),
    get contextElement() {
      return getElement()
    },
  }
}

/** The widget behind `useMenu`, for writing an adapter to another framework. */
export function createMenuWidget<T>(
  options: MenuOptions<T>,
  host: WidgetHost,
): Widget<MenuOptions<T>, MenuView<T>> {
  const shell = new Shell<T, MenuOptions<T> & TreeStoreOptions<T>>(
    options,
    host,
    undefined,
    (given) => ({
      ...given,
      cascade: false,
      selectionMode: 'none',
    }),
  )
  const { store } = shell
  const panels = new Panels(shell, true)
  const rowsOf = createMenuRows(host.id, panels)
  const readState = createStateReader()
  const triggerId = `${host.id}-trigger`
  const name = new PopupName(triggerId, () => shell.refresh())
  const buttonAnchor = anchorAt(() => popup.trigger.element)
  const itemAnchors = new WeakMap<Node<T>, MenuAnchor>()
  let rootAnchor = buttonAnchor
  /** The end of the menu that it opens at, and the element that had focus before. */
  let startsAt: 1 | -1 = 1
  let opener: HTMLElement | undefined
  let hasFocus = false

  const start = (): void => panels.goTo(panels.endOf(null, startsAt))

  const popup: Popup<T> = new Popup(shell, {
    opened: start,
    closed() {
      giveFocusBack()
      store.collapse('all')
      rootAnchor = buttonAnchor
      startsAt = 1
    },
    elements: (event) => [...panels.elements(), event?.type === 'focusin' ? opener : undefined],
  })

  /** Unless something else has taken it since, as a dialog opened by `onAction` may have. */
  function giveFocusBack(): void {
    const home = rootAnchor === buttonAnchor ? (popup.trigger.element ?? opener) : opener
    const active = home && activeElementNear(home)
    const isOurs =
      active === home?.ownerDocument.body ||
      panels.elements().some((panel) => panel.contains(active ?? null))
    if (hasFocus && (isOurs || !active)) home?.focus({ preventScroll: true })
    hasFocus = false
  }

  function close(): void {
    giveFocusBack()
    popup.setOpen(false)
  }

  function openFrom(anchor: MenuAnchor, end: 1 | -1): void {
    rootAnchor = anchor
    startsAt = end
    store.batch(() => {
      if (popup.isOpen()) start()
      popup.setOpen(true)
      shell.refresh()
    })
  }

  const openAt: MenuView<T>['openAt'] = ({ x, y }) =>
    openFrom(
      anchorAt(() => opener, { x, y }),
      1,
    )

  const handlers = menuInput(shell, panels, popup, close)
  const triggerHandlers: Handlers = {
    onClick: () => (popup.isOpen() ? close() : openFrom(buttonAnchor, 1)),
    onKeyDown(event, button) {
      const first = (): void => openFrom(buttonAnchor, 1)
      runKey(event, button, {
        Enter: first,
        Space: first,
        Down: first,
        Up: () => openFrom(buttonAnchor, -1),
      })
    },
  }
  const contextHandlers: Handlers = {
    onContextMenu(event) {
      if (shell.options.disabled) return
      event.preventDefault()
      openAt({ x: event.clientX, y: event.clientY })
    },
  }

  function anchorOf(owner: Node<T> | null): MenuAnchor {
    if (!owner) return rootAnchor
    if (!itemAnchors.has(owner))
      itemAnchors.set(
        owner,
        anchorAt(() => panels.elementOf(owner.key)),
      )
    return itemAnchors.get(owner)!
  }

  return shell.widget({
    view(model, options) {
      const open = popup.isOpen(options)
      const menus = lazy(() =>
        (open ? openOwners(model) : []).map((owner, level): MenuPanel<T> => {
          const id = panels.idOf(owner)
          const busy = (owner && model.getRow(owner).loading) || undefined
          const own = { id, role: 'menu', tabIndex: -1, 'aria-busy': busy }
          return {
            id,
            level,
            parentKey: owner && owner.key,
            rows: rowsOf(model, options, owner),
            anchor: anchorOf(owner),
            getProps(props) {
              const attributes = owner
                ? {
                    ...own,
                    'aria-labelledby': props?.['aria-label']
                      ? undefined
                      : rowId(host.id, owner.key),
                  }
                : name.addTo(own, props)
              return shell.props({ attributes, handlers, ref: panels.refAt(level) }, props)
            },
          }
        }),
      )
      return {
        state: extend(readState(model), { open }),
        store,
        get menus() {
          return menus()
        },
        getTriggerProps(props) {
          const attributes = {
            id: triggerId,
            type: 'button',
            disabled: options.disabled,
            'aria-haspopup': 'menu',
            'aria-expanded': open,
            'aria-controls': open ? panels.idOf(null) : undefined,
          }
          return shell.props({ attributes, handlers: triggerHandlers, ref: popup.trigger }, props)
        },
        getContextProps: (props) => shell.props({ handlers: contextHandlers }, props),
        setOpen: popup.setOpen,
        openAt,
      }
    },
    settle() {
      popup.settle()
      panels.settle()
      // Data may arrive after it has opened.
      if (popup.isOpen() && store.focusedKey === null) start()
    },
    sync() {
      popup.sync()
      const row = panels.elementOf(store.focusedKey)
      const target = row ?? panels.elements()[0]
      if (!popup.isOpen() || !target) return
      const active = activeElementNear(target) as HTMLElement | null
      const isInside = panels.elements().some((panel) => panel.contains(active))
      if (!hasFocus && !isInside) opener = active ?? undefined
      hasFocus = true
      name.sync(popup.trigger.element)
      if (!row?.contains(active)) target.focus({ preventScroll: true })
      if (row && shell.focus.takeScrollRequest())
        scrollToElement(row, popup.trigger.element ?? row.ownerDocument.body)
    },
  })
}
