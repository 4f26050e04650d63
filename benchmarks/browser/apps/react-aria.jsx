import {
  Button,
  Checkbox,
  Collection,
  ListLayout,
  Tree,
  TreeItem,
  TreeItemContent,
  Virtualizer,
} from 'react-aria-components'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { ROW_HEIGHT } from './layout.js'

export const selectors = {
  scroller: '.scroller',
  row: '.row',
  activeRow: '.row[data-focused]',
  toggle: '.toggle',
  checkbox: '.checkbox',
}

/** Its check boxes select single rows, so a branch has no state to compare. */
export const checkOf = (row) => (row.ariaExpanded ? 'branch' : row.ariaSelected)

const LAYOUT = { rowHeight: ROW_HEIGHT }

export function mount(element, { data, checked, expanded, countRow }) {
  function renderItem({ key, label, children }) {
    function renderContent({ level, hasChildItems, isExpanded }) {
      countRow()
      return (
        <>
          <span style={{ width: (level - 1) * 16 }} />
          {hasChildItems && (
            <Button slot="chevron" className="toggle" data-state={isExpanded ? 'open' : 'closed'} />
          )}
          <Checkbox slot="selection" className="checkbox" />
          {label}
        </>
      )
    }
    return (
      <TreeItem id={key} textValue={label} className="row">
        <TreeItemContent>{renderContent}</TreeItemContent>
        {children && <Collection items={children}>{renderItem}</Collection>}
      </TreeItem>
    )
  }

  const app = (
    <Virtualizer layout={ListLayout} layoutOptions={LAYOUT}>
      <Tree
        aria-label="Plants"
        className="scroller"
        items={data}
        selectionMode="multiple"
        defaultSelectedKeys={checked}
        defaultExpandedKeys={expanded}
      >
        {renderItem}
      </Tree>
    </Virtualizer>
  )
  flushSync(() => createRoot(element).render(app))
}
