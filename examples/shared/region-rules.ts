import type { CascaderOptions } from 'espalier'
import type { Region } from './regions'

export type Rules = Pick<
  CascaderOptions<Region>,
  'getCheckable' | 'getCheckDisabled' | 'maxKeys' | 'sort' | 'readOnly'
>

/** The options that the cascader's page can switch on, by their labels. */
export const REGION_RULES: Record<string, Rules> = {
  'No check box on countries': { getCheckable: (region) => region.parentId !== null },
  'Lock Albania': { getCheckDisabled: (region) => region.id.startsWith('AL') },
  'At most three': { maxKeys: 3 },
  'Sort from Z to A': { sort: (a, b) => b.label.localeCompare(a.label, 'en') },
  'Read-only': { readOnly: true },
}

export function rulesNamed(names: string[]): Rules {
  return Object.assign({}, ...names.map((name) => REGION_RULES[name]))
}
