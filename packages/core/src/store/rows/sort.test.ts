import { expect, it, vi } from 'vitest'
import { started } from '../../source/testing/example'
import { example, text } from '../../testing/example'
import { parse } from '../../testing/notation'

const byLabel = (a, b) => a.label.localeCompare(b.label)
const SORTED = { sort: byLabel, defaultExpandedKeys: 'all' }

it('orders the rows, and leaves the tree, the values and the data as they are', () => {
  const { store, editor, rows, row, value } = example('c(z y) a b(x)', SORTED)
  store.check('all')
  expect([rows(), row('c').posInSet, store.getRowIndex('y')]).toEqual(['a b x c y z', 3, 4])
  expect([text(store.tree.roots), value(), text(editor.getData())]).toEqual([
    'c a b',
    'c z y a b x',
    'c a b',
  ])
  store.collapse(['b'])
  expect([text(store.getRows(2)), store.getRowIndex('z')]).toEqual(['c y z', 4])
})

it('does not pass groups and dividers, and keeps equal siblings in their order', () => {
  const sort = (a, b) => a.label[0].localeCompare(b.label[0])
  const { store } = example('d c2 c1 - b a [g z y] f e', { sort })
  expect(
    store
      .getRows()
      .map(({ label }) => label || '-')
      .join(' '),
  ).toBe('c2 c1 d - a b g y z e f')
})

it('places what is loaded, inserted and renamed', async () => {
  const { store, editor, rows, answer } = example('c(1) b?', SORTED)
  store.expand(['b'])
  await answer('b', 'z x')
  editor.insert(parse('y'), { into: 'b', index: 0 })
  expect(rows()).toBe('b x y z c 1')
  editor.update('c', { ...store.tree.getNode('c').data, label: 'a' })
  expect([rows(), store.getRowIndex('y')]).toEqual(['c 1 b x y z', 4])
  editor.undo()
  expect(rows()).toBe('b x y z c 1')
})

it('holds for a filter, for moves of focus, and for ranges', () => {
  const { store, editor, rows, row } = example('x3 b x1 a x2', { ...SORTED, filter: 'x' })
  expect([rows(), row('x3').posInSet]).toEqual(['x1 x2 x3', 3])
  store.select(['x2'])
  store.selectRange('x3')
  store.focus('x2')
  editor.remove(['x2'])
  expect([store.focusedKey, store.getSelectedKeys()]).toEqual(['x3', ['x3']])
})

it('runs again on a revision, and when it comes or goes, but not for another function alone', () => {
  const { store, rows } = example('b a c')
  store.setOptions({ sort: byLabel })
  expect(rows()).toBe('a b c')
  store.setOptions({ sort: (a, b) => byLabel(b, a) })
  expect(rows()).toBe('a b c')
  store.setOptions({ revision: 1 })
  expect(rows()).toBe('c b a')
  store.setOptions({ sort: undefined })
  expect(rows()).toBe('b a c')
})

it('is asked only about the branches whose rows are read, and once', () => {
  const sort = vi.fn(byLabel)
  const { store, rows } = example('b(y x) a(w v)', { sort })
  store.check(['x'])
  store.expand(['a'])
  expect([store.getRowIndex('x'), rows(), rows()]).toEqual([-1, 'a v w b', 'a v w b'])
  expect(sort.mock.calls.map(([{ level }]) => level)).toEqual([0, 1])
})

it("keeps the server's order for pages, and sorts a branch that came whole", async () => {
  const { rows, expand, loadMore } = await started('z(y x) c b', { sort: byLabel })
  await expand('z')
  expect(rows()).toBe('z x y c …')
  await loadMore(null)
  expect(rows()).toBe('z x y c b')
})
