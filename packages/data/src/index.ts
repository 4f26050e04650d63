export type { Nested } from './nested'
export { fromParentIds, type FromParentIdsOptions } from './rows/from-parent-ids'
