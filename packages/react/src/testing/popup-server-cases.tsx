import type { ReactElement } from 'react'
import { Cascader, Menu, Select } from '../../../../widget-tests/testing/popup-widgets'
import { Sidebar } from '../../../../widget-tests/testing/sidebar'

const data = '[g a(b c)] - d'
const value = { data, name: 'n', defaultSelectedKeys: ['c'] }

/** Each has a name, a widget, a part of its markup, and its lists once it is hydrated. */
export const serverCases: [string, ReactElement, string, string[]][] = [
  ['a closed select', <Select {...value} search />, 'value="c"', []],
  ['an open select', <Select {...value} defaultOpen />, 'role="tree"', ['g a b c d']],
  ['a closed menu', <Menu data={data} />, 'aria-haspopup="menu"', []],
  ['an open menu', <Menu data={data} defaultOpen />, 'role="menuitem"', ['g a d']],
  ['a closed cascader', <Cascader {...value} search />, 'value="a / c"', []],
  ['an inline cascader', <Cascader {...value} inline />, 'aria-selected="true"', ['g a d', 'b c']],
  ['a sidebar', <Sidebar data={data} currentKey="c" />, 'aria-current="page"', ['g a b c d']],
]
