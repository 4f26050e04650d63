import type { MenuPanel, PropsGetter } from 'espalier/react'
import { autoUpdate, flip, offset, shift, useFloating } from '@floating-ui/react-dom'
import { useLayoutEffect } from 'react'
import type { Command } from '../../shared/commands'

/** The menu or one of its submenus, beside whatever opened it. */
export function MenuList({ panel }: { panel: MenuPanel<Command, PropsGetter> }) {
  const side = document.dir === 'rtl' ? 'left-start' : 'right-start'
  const {
    refs: { setReference, setFloating },
    floatingStyles,
  } = useFloating({
    placement: panel.level === 0 ? 'bottom-start' : side,
    strategy: 'fixed',
    middleware: [
      offset({ mainAxis: 4, alignmentAxis: panel.level && -5 }),
      flip(),
      shift({ padding: 8, crossAxis: true }),
    ],
    whileElementsMounted: autoUpdate,
  })
  useLayoutEffect(() => setReference(panel.anchor), [panel.anchor, setReference])

  return (
    <div
      {...panel.getProps({
        ref: setFloating,
        style: floatingStyles,
        className: 'popup options menu',
      })}
    >
      {panel.rows.map((row) => (
        <div key={row.id} {...row.props} className="row">
          {!row.ignored && (
            <>
              <span {...row.checkboxProps} />
              <span className="label">{row.label}</span>
              {row.data?.shortcut ? (
                <span className="shortcut" aria-hidden>
                  {row.data.shortcut}
                </span>
              ) : (
                <span {...row.toggleProps} />
              )}
            </>
          )}
        </div>
      ))}
    </div>
  )
}
