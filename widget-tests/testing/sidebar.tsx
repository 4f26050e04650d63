import type { TreeWidgetOptions } from '@espalier/core'
import type { MouseEvent } from 'react'
import type { Item } from '../../packages/core/src/testing/notation'
import { WithTree, type Given } from './harness'

export type SidebarProps = Given<TreeWidgetOptions<Item>> & {
  navigate?(label: string): void
  /** Whether each row holds its link, rather than being it. */
  holdsLinks?: boolean
}

/** Its links act as a router's do: they take over a plain click that nobody has prevented. */
export function Sidebar({ navigate, holdsLinks, ...options }: SidebarProps) {
  const linkTo = (label: string) => ({
    href: `#${label}`,
    onClick(event: MouseEvent) {
      if (event.defaultPrevented || event.ctrlKey || event.metaKey) return
      event.preventDefault()
      navigate?.(label)
    },
  })
  return (
    <WithTree selectionMode="none" {...options}>
      {(tree) => (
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
      )}
    </WithTree>
  )
}
