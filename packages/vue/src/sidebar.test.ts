import { screen } from '@testing-library/vue'
import { expect, it } from 'vitest'
import { h, nextTick, ref } from 'vue'
import { parse } from '../../core/src/testing/notation'
import { useTree } from './index'
import { hydrate, lists } from './testing/popup-screen'

it('hydrates with the current page revealed, and follows a ref of it', async () => {
  const currentKey = ref('b')
  const Sidebar = {
    setup() {
      const { rows, getTreeProps } = useTree({ data: parse('a(b) c(d)'), currentKey })
      const links = () => rows.value.map((row) => h('a', { ...row.props, key: row.id }, row.label))
      return () => h('div', getTreeProps({ 'aria-label': 'Pages' }), links())
    },
  }
  expect(await hydrate(Sidebar, {})).toContain('aria-current="page"')
  currentKey.value = 'd'
  await nextTick()
  expect(lists()).toEqual(['a b c d'])
  expect(screen.getByRole('treeitem', { current: 'page' }).textContent).toBe('d')
})
