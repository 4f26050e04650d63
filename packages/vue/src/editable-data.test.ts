import { describe, expect, it } from 'vitest'
import { computed, nextTick, ref, shallowRef } from 'vue'
import { OPEN, checked, focused, parse, renderEditable, shownNext } from './testing/render-tree'

describe.each([
  ['ref', ref],
  ['shallowRef', shallowRef],
])("the editor's output, passed back through a %s", (_, hold) => {
  it('rebuilds nothing, and keeps the history and the values', async () => {
    const [data, checkedKeys] = [hold(parse('a(b c) d(e)')), ref(['b'])]
    const onDataChange = (next) => (data.value = next)
    const { user, tree } = await renderEditable({
      data,
      onDataChange,
      checkable: true,
      checkedKeys,
      ...OPEN,
    })
    const nodes = tree.store.tree
    const history = computed(() => [tree.state.canUndo, tree.editor.canRedo])
    expect(history.value).toEqual([false, false])
    await user.keyboard('{Tab}c{Delete}{Alt>}{ArrowLeft}{/Alt}')
    expect([data.value, focused(), history.value]).toEqual([
      parse('a() b d(e)'),
      'b',
      [true, false],
    ])
    await user.keyboard('{Control>}zz')
    expect([data.value, checkedKeys.value, checked(), history.value]).toEqual([
      parse('a(b c) d(e)'),
      ['b'],
      'b',
      [false, true],
    ])
    expect(tree.store.tree).toBe(nodes)
  })

  it('takes a rename', async () => {
    const data = hold(parse('a b'))
    const { user } = await renderEditable({ data, onDataChange: (next) => (data.value = next) })
    await user.keyboard('{Tab}{F2}x{Enter}')
    expect([data.value[0].label, focused()]).toEqual(['x', 'x'])
  })
})

describe('edited reactive data', () => {
  async function renderEdited() {
    const data = ref(parse('a(b) c'))
    const { tree } = await renderEditable({
      data,
      onDataChange: (next) => (data.value = next),
      ...OPEN,
    })
    tree.editor.insert([{ key: 'x' }], { into: 'a' })
    await nextTick()
    return { data, tree }
  }

  it.each([
    ['among the roots', (data) => data.push({ key: 'y' }), 'a b x c y'],
    ['in a copied branch', (data) => data[0].children.push({ key: 'y' }), 'a b x y c'],
    ['in a copied item', (data) => (data[0].label = 'y'), 'y b x c'],
    ['in an inserted item', (data) => (data[0].children[1].label = 'y'), 'a b y c'],
  ])('is still followed %s', async (_, change, expected) => {
    const { data } = await renderEdited()
    change(data.value)
    expect(await shownNext()).toBe(expected)
  })

  it('does not lose a change made in place to an undo', async () => {
    const { data, tree } = await renderEdited()
    data.value.push({ key: 'y' })
    await nextTick()
    tree.editor.undo()
    expect(await shownNext()).toMatch(/ y$/)
  })

  it('does not lose a change made in place just before an edit', async () => {
    const { data, tree } = await renderEdited()
    data.value.push({ key: 'y' })
    tree.editor.remove(['c'])
    expect(await shownNext()).toBe('a b x y')
  })
})
