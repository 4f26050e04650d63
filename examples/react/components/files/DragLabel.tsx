import { useEffect, useRef } from 'react'
import { describeDrag } from '../../../shared/file-actions'
import { followPointer } from '../../../shared/follow-pointer'
import type { Files } from './use-files'

export function DragLabel({ tree }: { tree: Files }) {
  const label = useRef<HTMLDivElement>(null)
  useEffect(() => followPointer(label.current!), [])
  return (
    <div ref={label} className="drag-label" aria-hidden>
      {describeDrag(tree.store, tree.state.draggedKeys)}
    </div>
  )
}
