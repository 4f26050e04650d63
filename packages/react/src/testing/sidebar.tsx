import type { TreeWidgetOptions } from '@espalier/core'
import type { MouseEvent } from 'react'
import type { Item } from '../../../core/src/testing/notation'
import { useTree } from '../index'
import { itemsOf, type Given } from './popup-widgets'

export type SidebarProps = Given<TreeWidgetOptions<Item>> & {
  navigate?(label: string): void
  /** Whether each row holds its link, rather than being it. */
  holdsLinks?: boolean
}

/** Its links act as a router's do: they take over a plain click that nobody has prevented. */
export function Sidebar({ data, navigate, holdsLinks, ...options }: SidebarProps) {
  const tree = useTree({ selectionMode: 'none', ...options, data: itemsOf(data) })
  const linkTo = (label: string) => ({
    href: `#${label}`,
    onClick(event: MouseEvent) {
      if (event.defaultPrevented || event.ctrlKey || event.metaKey) return
      event.preventDefault()
      navigate?.(label)
    },
  })
  return (
    <ul {...tree.getTreeProps({ 'aria-label': 'Pages' })}>
      {tree.rows.map(({ id, props, toggleProps, label, isGroup }) =>
        holdsLinks || isGroup ? (
          <li key={id} {...props}>
            <span {...toggleProps} />
            {isGroup ? (
              label
            ) : (
              <a {...linkTo(label)} tabIndex={-1}>
                {label}
              </a>
            )}
          </li>
        ) : (
          <a key={id} {...props} {...linkTo(label)}>
            <span {...toggleProps} />
            {label}
          </a>
        ),
      )}
    </ul>
  )
}
