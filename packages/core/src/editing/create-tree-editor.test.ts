import { describe, expect, test } from 'vitest'
import { createTreeEditor, createTreeStore, type TreeEditor } from '../index'
import { example, refusal, text } from '../testing/example'
import { keys, parse, type Item } from '../testing/notation'

type Edit = (editor: TreeEditor<Item>) => void

describe('an edit of a(b c d) e', () => {
  test.each<[string, Edit]>([
    ['a(b c d x y) e', (editor) => editor.insert(parse('x y'), { into: 'a' })],
    ['a(b x c d) e', (editor) => editor.insert(parse('x'), { into: 'a', index: 1 })],
    ['a(b c d) e x', (editor) => editor.insert(parse('x'), { into: null, index: 9 })],
    ['x a(b c d) e', (editor) => editor.insert(parse('x'), { before: 'a' })],
    ['a(b c d) e(x)', (editor) => editor.insert(parse('x'), { into: 'e' })],
    ['a(c b d) e', (editor) => editor.move(['b'], { into: 'a', index: 1 })],
    ['a(c d b) e', (editor) => editor.move(['b'], { after: 'd' })],
    ['a(c) b d e', (editor) => editor.move(['d', 'b'], { before: 'e' })],
    ['e(a(b c d))', (editor) => editor.move(['c', 'a'], { into: 'e' })],
    ['a(c)', (editor) => editor.remove(keys('b d e'))],
    ['', (editor) => editor.remove('all')],
    ['a(d x) e', (editor) => editor.update('a', parse('a(d x)')[0])],
  ])('gives "%s", which undo and redo reverse', (after, edit) => {
    const { store, editor, onData, listener } = example('a(b c d) e')
    const start = editor.getData()
    edit(editor)
    expect(onData.mock.calls).toEqual([[parse(after)]])
    expect(listener).toHaveBeenCalledOnce()
    expect(text(store.tree.flatten())).toBe(text(after.match(/\w/g) ?? []))
    expect(start).toEqual(parse('a(b c d) e'))
    editor.undo()
    expect(editor.getData()).toBe(start)
    editor.redo()
    expect(editor.getData()).toEqual(parse(after))
  })
})

test.each<[Parameters<typeof refusal>[0], Edit]>([
  ['invalid-move', (editor) => editor.move(['a'], { into: 'c' })],
  ['invalid-move', (editor) => editor.move(['a'], { into: 'a' })],
  ['invalid-move', (editor) => editor.move(['a'], { after: 'b' })],
  ['invalid-move', (editor) => editor.move(['a'], { into: 'lazy' })],
  ['invalid-move', (editor) => editor.move(['c'], { into: null, index: -1 })],
  ['invalid-move', (editor) => editor.move(['c'], {} as never)],
  ['unknown-key', (editor) => editor.remove(['c', 'x'])],
  ['unknown-key', (editor) => editor.insert(parse('y'), { before: 'x' })],
  ['unknown-key', (editor) => editor.update('x', { key: 'x' })],
  ['duplicate-key', (editor) => editor.insert(parse('x(c)'), { into: null })],
  ['duplicate-key', (editor) => editor.insert([editor.getData()[0]], { into: null })],
  ['missing-key', (editor) => editor.insert([{ label: 'X' }], { into: 'a' })],
  ['invalid-data', (editor) => editor.insert([null as never], { into: 'a' })],
  ['invalid-data', (editor) => editor.update('c', { key: 'x' })],
  ['invalid-data', (editor) => editor.update('c', null as never)],
])('refuses an edit with %s, and changes nothing (%#)', (code, edit) => {
  const { store, editor, onData, listener } = example('a(b(c)) lazy?')
  refusal(code, () => edit(editor))
  expect([text(store.tree.flatten()), editor.canUndo]).toEqual(['a b c lazy', false])
  expect([onData.mock.calls, listener.mock.calls]).toEqual([[], []])
})

describe('state', () => {
  test('stays with a moved node, and its ancestors are worked out again', () => {
    const { store, editor, value, stateOf } = example('a(b c) d(e)', {
      defaultCheckedKeys: keys('a b c'),
    })
    editor.move(['e'], { into: 'a' })
    expect([stateOf('e'), stateOf('a'), value()]).toEqual(['unchecked', 'mixed', 'b c'])
    editor.undo()
    expect(value()).toBe('a b c')
    store.expand(['a'])
    store.select(['a'])
    editor.move(['a'], { into: 'd' })
    expect(store.getRow('a')).toMatchObject({
      level: 1,
      checkState: 'checked',
      expanded: true,
      selected: true,
    })
  })

  test('goes with a node that is moved straight after its ancestor was ticked', () => {
    const store = createTreeStore({ data: parse('a(b(c d) e) f') })
    store.check(['a'])
    createTreeEditor(store).move(['c'], { before: 'f' })
    expect(text(store.getCheckedKeys())).toBe('a b d e c')
  })

  test('is right when the owner passes a value back only after a later edit', () => {
    const { store, editor, stateOf } = example('a(b c)', { checkedKeys: [] })
    store.check(['b'])
    editor.remove(['c'])
    store.setOptions({ checkedKeys: ['b'] })
    expect(stateOf('a')).toBe('checked')
  })

  test('is unchecked for an inserted node', () => {
    const { editor, value } = example('a(b)', {
      checkStrategy: 'parent',
      defaultCheckedKeys: ['a'],
    })
    editor.insert(parse('c'), { into: 'a' })
    expect(value()).toBe('b')
  })

  test.each([
    ['all', 'a'],
    ['parent', 'a'],
    ['child', ''],
  ] as const)(
    'under \'%s\' leaves an emptied branch with the value "%s"',
    (checkStrategy, after) => {
      const { editor, value } = example('a?(b)', { checkStrategy, defaultCheckedKeys: ['b'] })
      editor.remove(['b'])
      expect(value()).toBe(after)
    },
  )

  test('loses removed keys, and the owner hears of the data first, then of altered values', () => {
    const made = example('a(b) c', {
      defaultCheckedKeys: keys('b c'),
      defaultSelectedKeys: ['c'],
      defaultExpandedKeys: ['a'],
    })
    const { onData, onChecked, onExpanded, onSelected } = made
    made.editor.remove(['a'])
    expect([onChecked.mock.calls[0][0], onExpanded.mock.calls[0][0]]).toEqual([['c'], []])
    expect(onData).toHaveBeenCalledBefore(onChecked)
    expect(onSelected).not.toHaveBeenCalled()
  })

  test('follows a controlled value, whatever the edit offers', () => {
    const { editor, value, onChecked } = example('a(b)', { checkedKeys: ['a'] })
    editor.insert(parse('c'), { into: 'a' })
    expect([onChecked.mock.calls[0][0], value()]).toEqual([['b'], 'a b c'])
  })

  test('in the details of a callback is as it was then, though read after an edit', () => {
    const { store, editor, onChecked } = example('a(b c) d')
    store.check(['b'])
    editor.remove(['a'])
    expect(onChecked.mock.calls[0][1].indeterminateKeys).toEqual(['a'])
  })
})

describe('the data', () => {
  test('shares every untouched branch, whose items are not read again', () => {
    const read: Item[] = []
    const getLabel = (item: Item) => String(read.push(item))
    const { editor } = example('a(b(c) d(e)) f(g)', { getLabel })
    const [a, f] = editor.getData()
    read.length = 0
    editor.insert(parse('x'), { into: 'd' })
    expect(editor.getData()[1]).toBe(f)
    expect(editor.getData()[0].children![0]).toBe(a.children![0])
    expect(text(read as never)).toBe('a d x')
  })

  test('needs withChildren if they are in another field', () => {
    type Box = { id: string; parts?: Box[] }
    const store = createTreeStore<Box>({ data: [{ id: 'a' }], getChildren: (box) => box.parts })
    const insert = (editor: TreeEditor<Box>) => editor.insert([{ id: 'b' }], { into: 'a' })
    expect(refusal('invalid-option', () => insert(createTreeEditor(store)))).toContain(
      'withChildren',
    )
    const editor = createTreeEditor(store, { withChildren: (box, parts) => ({ ...box, parts }) })
    insert(editor)
    expect(editor.getData()).toEqual([{ id: 'a', parts: [{ id: 'b' }] }])
  })

  test('may have dividers with no key', () => {
    const { store, editor } = example('a(b - c -) d')
    const [, first, , second] = store.tree.getNode('a')!.children
    editor.move([second.key], { before: 'd' })
    editor.remove(['b'])
    expect(editor.getData()).toEqual(parse('a(- c) - d'))
    expect(store.tree.getNode(first.key)!.index).toBe(0)
  })
})
