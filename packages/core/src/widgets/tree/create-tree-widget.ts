import { Announcer } from '../announcing/announcer'
import { WIDGET_MESSAGES } from '../announcing/messages'
import { Shell } from '../binding/shell'
import type { Widget, WidgetHost } from '../binding/widget'
import { RowList } from '../rows/row-list'
import type { TreeResult, TreeWidgetOptions } from './options'
import { treeBehaviour, treeFocusRule } from './tree-behaviour'

/** The widget behind `useTree`, for writing an adapter to another framework. */
export function createTreeWidget<T>(
  options: TreeWidgetOptions<T>,
  host: WidgetHost,
): Widget<TreeWidgetOptions<T>, TreeResult<T>> {
  const shell = new Shell<T, TreeWidgetOptions<T>>(options, host, { focusRule: treeFocusRule })
  const announcer = new Announcer<T>(shell, WIDGET_MESSAGES)
  return shell.widget(treeBehaviour(shell, new RowList(shell), announcer, (row) => row))
}
