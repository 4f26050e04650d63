import { useMenu } from 'espalier/react'
import { useState } from 'react'
import { commands } from '../../shared/commands'
import { MenuList } from '../components/MenuList'

export default function Menu() {
  const [chosen, setChosen] = useState('Nothing yet')
  const { menus, state, getTriggerProps, getContextProps } = useMenu({
    data: commands,
    defaultCheckedKeys: ['Medium'],
    onAction: (row) => setChosen(row.label),
  })

  return (
    <div className="demo">
      <div className="panel">
        <div className="toolbar">
          <button {...getTriggerProps({ className: 'button trigger' })}>Actions</button>
          {menus.map((panel) => (
            <MenuList key={panel.id} panel={panel} />
          ))}
        </div>
        <section
          {...getContextProps({ 'aria-label': 'Note', tabIndex: 0, className: 'note' })}
          data-style={state.checkedKeys.join(' ')}
        >
          <p>Right-click here for the same menu.</p>
        </section>
      </div>
      <div className="panel notes">
        <h2>Last chosen</h2>
        <p role="status">{chosen}</p>
        <h2>Checked</h2>
        <p>{state.checkedKeys.join(', ')}</p>
        <h2>Try</h2>
        <p className="hint">
          Rest on Export, then cut the corner to Web page: the submenu stays open. Type a letter to
          jump to an item.
        </p>
      </div>
    </div>
  )
}
