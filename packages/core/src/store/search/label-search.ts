// The folded labels of a tree, kept as one text for each page of slots, with a line for each. A
// search is then the engine's own scan of a few long strings, and visits only the nodes that match.
// A page is folded when it is first needed, and again after a patch has touched one of its nodes.

import { foldLines, toOneLine } from '../../text/fold-text'
import { cellOf, pageOf, slotAt } from '../../tree/column'
import type { LabelPage, LiveTree } from '../../tree/live-tree'
import type { Node } from '../../tree/node'

function foldPage<T>({ index }: LiveTree<T>, page: number): LabelPage {
  const labels = index.nodes.inPage(page).map((node) => (node ? toOneLine(node.label) : ''))
  const text = foldLines(labels.join('\n') + '\n')
  const starts = new Int32Array(labels.length + 1)
  for (let line = 0; line < labels.length; line++) {
    starts[line + 1] = text.indexOf('\n', starts[line]) + 1
  }
  return { text, starts }
}

const labelsIn = <T>(tree: LiveTree<T>, page: number): LabelPage =>
  (tree.labelPages[page] ??= foldPage(tree, page))

const lineOf = ({ text, starts }: LabelPage, line: number): string =>
  text.slice(starts[line], starts[line + 1]! - 1)

/** A node's folded label. */
export const searchTextOf = <T>(tree: LiveTree<T>, { slot }: Node<T>): string =>
  lineOf(labelsIn(tree, pageOf(slot)), cellOf(slot))

/** The nodes whose folded labels have all of these terms, in no useful order. */
export function findByLabel<T>(tree: LiveTree<T>, terms: readonly string[]): Node<T>[] {
  const { nodes } = tree.index
  const [longest = '', ...others] = terms.toSorted((a, b) => b.length - a.length)
  const hasOthers = (label: string): boolean => others.every((term) => label.includes(term))
  const matches: Node<T>[] = []
  for (let page = 0, { pageCount } = nodes; page < pageCount; page++) {
    const labels = labelsIn(tree, page)
    const { text, starts } = labels
    let line = 0
    for (let at = text.indexOf(longest); at >= 0 && at < text.length;) {
      while (starts[line + 1]! <= at) line++
      const node = nodes.inSlot(slotAt(page, line))
      if (node !== undefined && (others.length === 0 || hasOthers(lineOf(labels, line)))) {
        matches.push(node)
      }
      at = text.indexOf(longest, starts[line + 1])
    }
  }
  return matches
}
