import { bounded } from './bounded.js'
import { dropIn } from './drop-in.js'
import { growth } from './growth.js'
import { parentIds } from './parent-ids.js'
import { server } from './server.js'
import { sort } from './sort.js'
import { store } from './store.js'

export const SUITES = {
  store,
  'drop-in': dropIn,
  'parent-ids': parentIds,
  bounded,
  growth,
  server,
  sort,
}
