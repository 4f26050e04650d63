import { useTree } from 'espalier/react'
import { createSearchParams, useLocation, useNavigate, useNavigation } from 'react-router'

export function useCheckedInUrl(data: { key: string }[]) {
  const navigate = useNavigate()
  const location = useLocation()
  // Where the router is going, while its loaders run.
  const latest = useNavigation().location ?? location
  return useTree({
    data,
    checkable: true,
    checkStrategy: 'child',
    checkedKeys: createSearchParams(location.search).getAll('checked'),
    onCheckedKeysChange(_, { added, removed }) {
      const params = createSearchParams(latest.search)
      for (const key of [...added, ...removed]) params.delete('checked', String(key))
      for (const key of added) params.append('checked', String(key))
      navigate({ search: `?${params}` })
    },
  })
}
