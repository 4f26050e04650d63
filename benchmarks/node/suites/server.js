// A tree on a simulated server. Each result has a `base`, which its value should not outgrow.
import { pages } from '../server/pages.js'
import { visits } from '../server/visit.js'

export const server = {
  shapes: ['own'],
  engines: { espalier: { title: 'Espalier', isOurs: true } },
  cases: { ...visits, ...pages },
  load: () => ({}),
}
