// Data that never ends has no size to vary. The time is how long it takes to be refused.
import assert from 'node:assert/strict'
import { createTreeStore } from '@espalier/core'
import { count } from '@espalier/data'

const endlessItem = (key) => ({
  key,
  get children() {
    return [endlessItem(`${key}/left`), endlessItem(`${key}/right`)]
  },
})

const refusalBy = (read) => () => {
  let code
  return {
    run() {
      try {
        read([endlessItem('root')])
      } catch (error) {
        code = error.code
      }
    },
    verify: () => assert.equal(code, 'too-large'),
  }
}

export const endless = {
  endless: {
    title: 'Refuse endless data whose keys are paths',
    prepare: refusalBy((data) => createTreeStore({ data })),
  },
  'endless-count': { title: 'The same, in `count`', prepare: refusalBy(count) },
}
