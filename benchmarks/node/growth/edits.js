// Many edits of siblings in one batch. Every second sibling is checked.
import assert from 'node:assert/strict'
import { createTreeEditor } from '@espalier/core'
import { listOf, mountStore } from './store.js'

const SIZE = 5000
const renamed = ({ key }) => ({ key, label: `New ${key}` })
const copyOf = ({ key }) => ({ key: `copy of ${key}` })

/** `edit` is called for each file. `result` gives the children of the two folders afterwards. */
const EDITS = {
  update: {
    title: 'updates',
    edit: (editor, file) => editor.update(file.key, renamed(file)),
    result: (files) => [files.map(renamed), []],
  },
  insert: {
    title: 'inserts',
    edit: (editor, file) => editor.insert([copyOf(file)], { into: 'from' }),
    result: (files) => [[...files, ...files.map(copyOf)], []],
  },
  remove: {
    title: 'removes',
    edit: (editor, { key }) => editor.remove([key]),
    result: () => [[], []],
  },
  move: {
    title: 'moves',
    edit: (editor, { key }) => editor.move([key], { into: 'to' }),
    result: (files) => [[], files],
  },
}

function prepareBatch(size, { edit, result }, { isUndone, values }) {
  const files = listOf(size, (at) => ({ key: `n${at}`, label: `File ${at}` }))
  // The last is unchecked, or else the folder would be checked once only that one is left.
  const checkedKeys = files.filter((_, at) => (size - at) % 2 === 0).map(({ key }) => key)
  let data = [
    { key: 'from', isLeaf: false, children: files },
    { key: 'to', isLeaf: false, children: [] },
  ]
  const { store } = mountStore({ data, expandedKeys: ['from', 'to'], checkedKeys, values })
  const editor = createTreeEditor(store, {
    onDataChange(next) {
      data = next
      if (values === 'controlled') store.setOptions({ data })
    },
  })
  const batch = () => editor.batch(() => files.forEach((file) => edit(editor, file)))
  if (isUndone) batch()
  return {
    run: isUndone ? editor.undo : batch,
    verify() {
      const expected = isUndone ? [files, []] : result(files)
      const present = new Set(expected.flat().map(({ key }) => key))
      assert.deepEqual([data[0].children, data[1].children], expected)
      assert.equal(store.rowCount, 2 + present.size)
      assert.deepEqual(
        store.getCheckedKeys(),
        checkedKeys.filter((key) => present.has(key)),
      )
    },
  }
}

function batchOf(name, { isUndone = false, values } = {}) {
  const title = `${isUndone ? 'Undo a' : 'A'} batch of ${EDITS[name].title}`
  return [
    [isUndone && 'undo', name, values].filter(Boolean).join('-'),
    {
      title: values ? `${title}, ${values}` : title,
      size: SIZE,
      prepare: (size) => prepareBatch(size, EDITS[name], { isUndone, values }),
    },
  ]
}

export const edits = Object.fromEntries(
  Object.keys(EDITS).flatMap((name) => [
    batchOf(name),
    batchOf(name, { values: 'controlled' }),
    batchOf(name, { isUndone: true }),
  ]),
)
