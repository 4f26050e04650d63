// Compares the types of each built entry with its report in `api`. `--write` rewrites the reports.
import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import { PACKAGES, root } from './workspace.js'

const ENTRIES = [
  ...PACKAGES.map((name) => ({ report: name, name, entry: 'index' })),
  { report: 'data-fs', name: 'data', entry: 'fs' },
]

function configOf({ report, name, entry }) {
  const folder = join(root, 'packages', name)
  const types = join(folder, `dist/${entry}.d.ts`)
  const compilerOptions = { target: 'ES2022', module: 'ESNext', moduleResolution: 'Bundler' }
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [types],
          compilerOptions: { ...compilerOptions, types: [], skipLibCheck: true },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: report,
        reportFolder: join(root, 'api'),
        reportTempFolder: join(root, '.tools/api'),
        // A type that an export mentions is part of the API, even if it cannot be imported.
        includeForgottenExports: true,
      },
    },
  })
}

/** treemate's own types are described by its docs. */
function undocumentedExports({ report }) {
  if (report === 'treemate') return []
  const text = readFileSync(join(root, `.tools/api/${report}.api.md`), 'utf8')
  const found = text.matchAll(/^\/\/ @public \(undocumented\)\nexport \w+ (\w+)/gm)
  return Array.from(found, ([, name]) => name)
}

const localBuild = process.argv.includes('--write')
mkdirSync(join(root, 'api'), { recursive: true })
for (const entry of ENTRIES) {
  const { apiReportChanged, errorCount } = Extractor.invoke(configOf(entry), {
    localBuild,
    printApiReportDiff: !localBuild,
    messageCallback(message) {
      message.handled = message.logLevel === 'info'
    },
  })
  const problems = undocumentedExports(entry).map((name) => `${name} has no doc comment.`)
  if (apiReportChanged && !localBuild) problems.push('changed. If that is meant: npm run api')
  if (errorCount > 0) problems.push('could not be read.')
  console.log(`api/${entry.report}.api.md: ${problems.join(' ') || 'up to date'}`)
  if (problems.length > 0) process.exitCode = 1
}
