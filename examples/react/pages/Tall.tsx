import { useTree } from 'espalier/react'
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual'
import { useCallback, useEffect, useRef } from 'react'
import { describeRegion, regions } from '../../shared/regions'

export default function Tall() {
  const scroller = useRef<HTMLDivElement>(null)
  const { rowCount, tabStopIndex, getRows, state, store, getTreeProps } = useTree({ data: regions })
  const { focusedKey } = state

  // eslint-disable-next-line react-hooks/incompatible-library -- its results stay in this component
  const virtualizer = useVirtualizer({
    count: rowCount,
    getScrollElement: () => scroller.current,
    estimateSize: () => 56,
    // Heights are remembered by key, since folding changes the indexes.
    getItemKey: useCallback((index: number) => getRows(index, index + 1)[0]!.id, [getRows]),
    // The row that Tab lands on stays mounted, so scrolling never takes focus away.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), tabStopIndex])].sort((a, b) => a - b),
    overscan: 5,
  })

  useEffect(() => {
    if (focusedKey !== null) virtualizer.scrollToIndex(store.getRowIndex(focusedKey))
  }, [focusedKey, store, virtualizer])

  const style = { height: virtualizer.getTotalSize() }
  return (
    <div className="panel">
      <div className="scroller" tabIndex={-1} ref={scroller}>
        <ul {...getTreeProps({ 'aria-label': 'Regions', className: 'tree measured', style })}>
          {virtualizer.getVirtualItems().map(({ index, start }) => {
            const row = getRows(index, index + 1)[0]!
            return (
              <li
                key={row.id}
                {...row.props}
                ref={virtualizer.measureElement}
                data-index={index}
                aria-label={row.label}
                aria-description={describeRegion(row.data)}
                className="row"
                style={{ '--level': row.level, top: start }}
              >
                <span {...row.toggleProps} />
                <div>
                  <strong>{row.label}</strong>
                  <p className="hint">{describeRegion(row.data)}</p>
                </div>
              </li>
            )
          })}
        </ul>
      </div>
    </div>
  )
}
