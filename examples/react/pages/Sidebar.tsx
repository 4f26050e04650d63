import { useTree } from 'espalier/react'
import { use, useSyncExternalStore } from 'react'
import { currentKey, fetchSite, hrefOf, onNavigate } from '../../shared/site'

const site = fetchSite()

export default function Sidebar() {
  const key = useSyncExternalStore(onNavigate, currentKey)
  const { rows, store, getTreeProps } = useTree({
    data: use(site),
    currentKey: key,
    selectionMode: 'none',
    rowHeight: 28,
  })
  const page = store.tree.getNode(key)

  return (
    <div className="panel site">
      <nav className="scroller" tabIndex={-1} aria-label="Reference">
        <div {...getTreeProps({ 'aria-label': 'Pages', className: 'tree' })}>
          {rows.map((row) =>
            row.isGroup ? (
              <div key={row.id} {...row.props} className="row">
                {row.label}
              </div>
            ) : (
              <a
                key={row.id}
                {...row.props}
                href={hrefOf(row.key)}
                className="row"
                style={{ '--level': row.level - 1 }}
              >
                <span {...row.toggleProps} />
                <span className="label">{row.label}</span>
              </a>
            ),
          )}
        </div>
      </nav>
      <article>
        <h2>{page?.label ?? 'No such page'}</h2>
        <p>
          <code>{key}</code>
        </p>
        <p>
          The sidebar follows the address. Go to{' '}
          <a href={hrefOf('javascript.builtins.Array.flat')}>Array.flat</a> or{' '}
          <a href={hrefOf('api.Window.scrollTo')}>Window.scrollTo</a>, then press Back.
        </p>
      </article>
    </div>
  )
}
