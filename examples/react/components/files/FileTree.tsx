import { useMenu, type Key } from 'espalier/react'
import { useMemo, useState, type KeyboardEvent, type MouseEvent } from 'react'
import { menuItems, run, type FileAction } from '../../../shared/file-actions'
import { MenuList } from '../MenuList'
import { DragLabel } from './DragLabel'
import { FileRow } from './FileRow'
import type { Files } from './use-files'

/** A pane's rows, and the one context menu that they share. */
export function FileTree({ tree, name }: { tree: Files; name: string }) {
  const { canPaste } = tree.state
  const [target, setTarget] = useState<Key | null>(null)
  const menu = useMenu({
    data: useMemo(() => menuItems(canPaste, target !== null), [canPaste, target]),
    onAction: ({ key }) => run(tree, key as FileAction, target),
  })

  function openMenu(event: MouseEvent | KeyboardEvent, x: number, y: number) {
    const row = tree.getRowFrom(event.target)
    // The input for a new name keeps the browser's own menu.
    if (row?.renameProps) return
    event.preventDefault()
    if (row) tree.store.focus(row.key)
    setTarget(row && row.key)
    menu.openAt({ x, y })
  }

  // Browsers on a Mac have no key for the context menu, so this one is handled here.
  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'F10' || !event.shiftKey) return
    const { left, width, bottom } = (event.target as Element).getBoundingClientRect()
    openMenu(event, left + width / 2, bottom)
  }

  return (
    <>
      <div className="scroller" tabIndex={-1} data-row-menu={menu.state.open && target !== null}>
        <ul
          {...tree.getTreeProps({
            'aria-label': name,
            className: 'tree files',
            onKeyDown,
            onContextMenu: (event) => openMenu(event, event.clientX, event.clientY),
          })}
        >
          {tree.rows.map((row) => (
            <FileRow key={row.id} row={row} filter={tree.filter} />
          ))}
        </ul>
      </div>
      {tree.state.draggedKeys.length > 0 && <DragLabel tree={tree} />}
      {menu.menus.map((panel) => (
        <MenuList key={panel.id} panel={panel} />
      ))}
    </>
  )
}
