import { useTree } from 'espalier/vue'
import { useRoute, useRouter } from 'vue-router'

export function useCheckedInUrl(data: { key: string }[]) {
  const route = useRoute()
  const router = useRouter()
  const inUrl = () => [route.query.checked ?? []].flat().map(String)
  // The keys of the navigation that is under way.
  let pending: Set<string> | undefined
  return useTree({
    data,
    checkable: true,
    checkStrategy: 'child',
    checkedKeys: inUrl,
    onCheckedKeysChange(_, { added, removed }) {
      const keys = new Set(pending ?? inUrl())
      for (const key of added) keys.add(String(key))
      for (const key of removed) keys.delete(String(key))
      pending = keys
      router.push({ query: { ...route.query, checked: [...keys] } }).finally(() => {
        if (pending === keys) pending = undefined
      })
    },
  })
}
