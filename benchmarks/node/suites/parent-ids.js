// Rows with parent ids into nested copies of them.
import { eachItem } from '../../data/generate.js'
import { digestData } from '../answers.js'

const CONVERTERS = {
  espalier: async () => (await import('@espalier/data')).fromParentIds,
  // Its quickest settings that leave the rows unchanged: no dotted ids, and no checks.
  async 'array-to-tree'() {
    const { arrayToTree } = await import('performant-array-to-tree')
    return (rows) => arrayToTree(rows, { dataField: null, nestedIds: false })
  },
}

function convertCase(title, toId) {
  return {
    title,
    collects: true,
    steps({ convert, fixture }) {
      const rows = []
      eachItem(fixture.data, ({ key, label }, parent) =>
        rows.push({ id: toId(key), parentId: parent && toId(parent.key), label }),
      )
      return [() => convert(rows)]
    },
  }
}

export const parentIds = {
  shapes: ['100k'],
  engines: {
    espalier: { title: '`fromParentIds`', isOurs: true },
    'array-to-tree': { title: 'performant-array-to-tree' },
  },
  cases: {
    'text-ids': convertCase('Rows with text ids', (key) => key),
    'number-ids': convertCase('Rows with number ids', (key) => Number(key.slice(1)) + 1),
  },
  describe: (data) => ({ data: digestData(data, 'id') }),
  load: async (name, fixture) => ({ convert: await CONVERTERS[name](), fixture }),
}
