// The drop-in beside treemate: the same calls, with nothing around them.
import { digest } from '../answers.js'

function change(method) {
  return ({ createTreeMate, fixture: { data, checked, leaf } }) => {
    const tree = createTreeMate(data)
    const others = checked.filter((key) => key !== leaf.key)
    const { checkedKeys } = tree.getCheckedKeys(method === 'check' ? others : [...others, leaf.key])
    return [() => tree[method](leaf.key, checkedKeys)]
  }
}

export const dropIn = {
  shapes: ['100k'],
  engines: {
    'drop-in': { title: '@espalier/treemate', isOurs: true, module: '@espalier/treemate' },
    treemate: { title: 'treemate', module: 'treemate' },
  },
  cases: {
    createTreeMate: {
      title: '`createTreeMate`',
      collects: true,
      steps: ({ createTreeMate, fixture }) => [() => createTreeMate(fixture.data)],
    },
    check: { title: '`check`', steps: change('check') },
    uncheck: { title: '`uncheck`', steps: change('uncheck') },
  },
  describe: ({ treeNodeMap, checkedKeys, indeterminateKeys }) => ({
    nodes: treeNodeMap && digest([...treeNodeMap.keys()]),
    checked: digest(checkedKeys),
    mixed: digest(indeterminateKeys),
  }),
  async load(name, fixture) {
    const { createTreeMate } = await import(dropIn.engines[name].module)
    return { createTreeMate, fixture }
  },
}
