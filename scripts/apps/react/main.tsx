import { fromParentIds } from '@espalier/data'
import { useTree } from '@espalier/react'
import { createRoot } from 'react-dom/client'

const data = fromParentIds([
  { id: 'europe', parentId: null, name: 'Europe' },
  { id: 'fr', parentId: 'europe', name: 'France' },
  { id: 'it', parentId: 'europe', name: 'Italy' },
])

function Regions() {
  const tree = useTree({ data, checkable: true, defaultExpandedKeys: 'all' })
  // @ts-expect-error: items keep their type, which has no such field
  void tree.rows[0]?.data.population
  return (
    <>
      <ul {...tree.getTreeProps({ 'aria-label': 'Regions' })}>
        {tree.rows.map((row) => (
          <li key={row.id} {...row.props}>
            <span {...row.checkboxProps}>☐</span> {row.data.name}
          </li>
        ))}
      </ul>
      <output>{tree.state.checkedKeys.join()}</output>
    </>
  )
}

createRoot(document.getElementById('app')!).render(<Regions />)
