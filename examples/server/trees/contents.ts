// The trees that the examples show, and what they hold at first.
import { iso31661, iso31662 } from 'iso-3166'
import type { Feature } from '../../shared/mdn.ts'
import { readBranches } from '../mdn-api.ts'
import { insertEntries } from './insert-entries.ts'
import type { Scope } from './reads.ts'
import type { NewEntry } from './requests.ts'

function regions(): NewEntry[] {
  const { compare } = new Intl.Collator('en')
  const all = [
    ...iso31661.map(({ alpha2, name }) => ({ code: alpha2, name, parent: '' })),
    ...iso31662,
  ].sort((a, b) => compare(a.name, b.name))
  const entries = new Map<string, NewEntry>(all.map(({ code, name }) => [code, { id: code, name }]))
  const roots: NewEntry[] = []
  for (const { code, parent } of all) {
    const siblings = parent ? (entries.get(parent)!.children ??= []) : roots
    siblings.push(entries.get(code)!)
  }
  return roots
}

function features(): NewEntry[] {
  const toEntry = ({ key, label, children }: Feature): NewEntry => ({
    id: key,
    name: label,
    children: children?.map(toEntry),
  })
  return readBranches().get('')!.map(toEntry)
}

async function fillFiles(scope: Scope): Promise<void> {
  const notes = ['Agenda.md', 'Budget.csv', 'Café menu.md'].map((name, index) => ({
    id: `note-${index + 1}`,
    name,
  }))
  await insertEntries(scope, [
    { id: 'notes', name: 'Notes', children: notes },
    { id: 'regions', name: 'Regions', children: regions() },
    { id: 'platform', name: 'Web platform (read-only)', isLocked: true, children: features() },
    { id: 'scans', name: 'Scans', children: [] },
  ])
  await scope.query(
    `insert into entries
     select $1, 'scan-' || number, 'scans', n, 'Scan ' || number, 'scan ' || number, true
     from generate_series(1, 200000) as n, to_char(n, 'FM000000') as number`,
    [scope.tree],
  )
}

export const contents = new Map<string, (scope: Scope) => Promise<void>>([
  ['regions', (scope) => insertEntries(scope, regions())],
  ['features', (scope) => insertEntries(scope, features())],
  ['files', fillFiles],
])
