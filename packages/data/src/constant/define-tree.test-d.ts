import { expectTypeOf, it } from 'vitest'
import { defineTree } from '../index'

const api = defineTree({
  segment: 'https://api.example',
  children: {
    auth: { children: { logout: { data: { method: 'POST' } } } },
    ':user': { children: { repos: { children: { repo: { segment: ':name' } } } } },
    post: { segment: (id: number) => `post-${id}` },
    tag: { segment: (name) => `#${name}` },
    page: { segment: (number: number = 1) => number },
  },
})

it('knows the children', () => {
  expectTypeOf(api.auth.logout.$.path()).toBeString()
  // @ts-expect-error misspelt
  api.auth.logut.$.path()
})

it('knows the data, parent and root', () => {
  expectTypeOf(api.auth.logout.$.data().method).toEqualTypeOf<'POST'>()
  expectTypeOf(api.auth.$.data()).toBeUndefined()
  expectTypeOf(api.auth.logout.$.parent()).toEqualTypeOf<typeof api.auth>()
  expectTypeOf(api.auth.logout.$.root()).toEqualTypeOf<typeof api>()
  expectTypeOf(api.$.parent()).toBeNull()
})

it('asks for the arguments of every node on the way', () => {
  const { repo } = api[':user'].repos
  repo.$.path({ args: { ':user': 'a', ':name': 1 } })
  api.post.$.path({ args: { post: 1 } })
  api.tag.$.path({ args: { tag: 'x' } })
  api.page.$.path()
  // @ts-expect-error no arguments
  repo.$.path()
  // @ts-expect-error one is missing
  repo.$.path({ args: { ':name': 1 } })
  // @ts-expect-error no argument
  api.tag.$.path()
  // @ts-expect-error not a number
  api.post.$.path({ args: { post: '1' } })
})
