import { expect, it } from 'vitest'
import { defineTree } from '../index'
import { freeze, treeError } from '../testing/outline'

const api = defineTree(
  freeze({
    segment: 'https://api.example',
    children: {
      auth: { children: { logout: { data: { method: 'POST' } } } },
      ':user': { children: { repos: {} } },
      post: { segment: (id: number) => `post-${id}` },
      page: { segment: (number = 1) => `page/${number}` },
      team: { segment: ':id' },
    },
  } as const),
)

it('joins the segments from the root', () => {
  expect(api.auth.logout.$.path()).toBe('https://api.example/auth/logout')
  expect(api.$.path()).toBe('https://api.example')
})

it.each([
  [2, 'auth/logout'],
  [-2, 'https://api.example/auth'],
  [0, ''],
  [9, 'https://api.example/auth/logout'],
])('keeps depth %i of a path', (depth, path) =>
  expect(api.auth.logout.$.path({ depth })).toBe(path),
)

it.each([
  [undefined, '', 'a'],
  ['', '', '/a'],
  ['/', '/', '/a'],
  ['https://x.example/', 'https://x.example/', 'https://x.example/a'],
])('starts from the root segment %j', (segment, own, below) => {
  const tree = defineTree({ segment, children: { a: {} } })
  expect([tree.$.path(), tree.a.$.path()]).toEqual([own, below])
})

it('encodes arguments, and passes them to segment functions', () => {
  expect(api[':user'].repos.$.path({ args: { ':user': 'a b' } })).toBe(
    'https://api.example/a%20b/repos',
  )
  expect(api.team.$.path({ args: { ':id': 'a/b?' }, depth: 1 })).toBe('a%2Fb%3F')
  expect(api.post.$.path({ args: { post: 0 }, depth: 1 })).toBe('post-0')
  expect(api.page.$.path({ depth: 1 })).toBe('page/1')
})

it.each([undefined, null, '', '.', '..'])('refuses the argument %j', (value) => {
  expect(() => api[':user'].$.path({ args: { ':user': value } })).toThrow(
    treeError('invalid-option', '":user"'),
  )
})

it('knows its data, depth, root and parent', () => {
  const { $ } = api.auth.logout
  expect([$.data(), $.depth(), api.$.depth(), api.$.parent()]).toEqual([
    { method: 'POST' },
    2,
    0,
    null,
  ])
  expect($.root()).toBe(api)
  expect($.parent()).toBe(api.auth)
})

it('takes any name but $, and one definition in several places', () => {
  const crud = { children: { name: {}, constructor: {}, ['__proto__']: {} } }
  const tree = defineTree({ children: { a: crud, b: crud } })
  expect(Object.keys(tree.a)).toEqual(['name', 'constructor', '__proto__'])
  expect(tree.b.__proto__.$.path()).toBe('b/__proto__')
})

it.each([
  [{ children: { $: {} } }, 'reserved'],
  [{ children: { a: null } }, 'root › a is null'],
  [{ children: [{}] }, 'in an object'],
  [{ children: { auth: { logout: {} } } }, 'has "logout"'],
  [{ segment: 1 }, 'text or a function'],
])('refuses %j', (definition, message) => {
  expect(() => defineTree(definition)).toThrow(treeError('invalid-data', message))
})

it('refuses a definition that contains itself', () => {
  const definition = { children: {} }
  definition.children.again = definition
  expect(() => defineTree(definition)).toThrow(treeError('cycle'))
})
