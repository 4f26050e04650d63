import { canRun, labels, run, type FileAction } from '../../../shared/file-actions'
import type { Files } from './use-files'

interface Props {
  tree: Files
  actions: FileAction[]
}

// Unlike disabled, aria-disabled lets a button keep focus when it has nothing more to do.
export function FileButtons({ tree, actions }: Props) {
  return actions.map((action) => (
    <button
      key={action}
      className="button"
      aria-disabled={!canRun(tree.state, action)}
      onClick={() => run(tree, action)}
    >
      {labels[action]}
    </button>
  ))
}
