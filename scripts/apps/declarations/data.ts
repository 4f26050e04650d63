import * as data from '@espalier/data'
import * as fs from '@espalier/data/fs'

const rows = [{ id: 1, parentId: null }]

export const tree = data.fromParentIds(rows)
export const wrapped = await data.fromParentIdsAsync(rows, { dataField: 'row' })
export const table = data.toParentIds(tree)
export const attached = data.attach(tree, rows, { referenceField: 'id', into: 'rows' })
export const mapped = data.map(tree, ({ id }) => ({ key: id }))
export const files = data.setPath(data.fromPaths(['a']), 'b', { kind: 'file', size: 1 })
export const place = { ...data.locate(tree, 1)! }
export const item = { ...files[0]! }
export const steps = [data.child({}), data.atPath('a')]
export const problems = data.validate(tree)
export const routes = data.defineTree({ children: { ':user': { data: { open: true } } } })
export const route = { ...routes[':user'].$ }
export const entries = await fs.readDirectory('.', { contents: true })
export const loader = fs.createDirectoryLoader('.')
export const functions = { ...data, ...fs }
