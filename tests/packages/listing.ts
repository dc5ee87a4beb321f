import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { ROOT } from '../support/packages.ts'

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })

/** The built and the hand-written declarations of the package in `dir`. */
export function listApi(name: string, dir: string) {
  const files = ['dist/index.d.ts', ...globSync('types/*', { cwd: dir }).sort()]
  const sections = files.map((file) => {
    const listing = listDeclarations(withStarsSpelled(readFileSync(join(dir, file), 'utf8')))
    return `// ${name}/${file.replaceAll('\\', '/')}\n\n${listing}\n`
  })
  const note =
    '// Written by `npm run api`. What is not exported is here because an export uses it.'
  return [`${note}\n`, ...sections].join('\n')
}

/** Names what each `export *` brings, so that a name that goes is missed in every listing. */
function withStarsSpelled(text: string) {
  const own = exportedNames(text)
  return text.replaceAll(/^export \* from '@sess\/([\w-]+)'/gm, (_, id) => {
    const source = readFileSync(join(ROOT, 'packages', id, 'dist/index.d.ts'), 'utf8')
    const names = exportedNames(withStarsSpelled(source)).filter((name) => !own.includes(name))
    return `export { ${names.join(', ')} } from '@sess/${id}'`
  })
}

function exportedNames(text: string) {
  return ts
    .createSourceFile('index.d.ts', text, ts.ScriptTarget.Latest)
    .statements.filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => exportClause?.elements ?? [])
    .map(({ name }) => name.text)
}

/** Sorted, and without comments or private members, so that only a change of API changes it. */
export function listDeclarations(text: string) {
  const parsed = ts.createSourceFile('index.d.ts', text, ts.ScriptTarget.Latest, true)
  const [source] = ts.transform(parsed, [withoutPrivateMembers]).transformed
  const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, source)
  const {
    imports = [],
    exports = [],
    declarations = [],
  } = Object.groupBy(source.statements, kindOf)
  // The sort is stable, which keeps overloads in their order.
  declarations.sort((a, b) => nameOf(a).localeCompare(nameOf(b), 'en'))
  return [
    ...[exports, imports].map((nodes) => nodes.map((node) => oneNamePerLine(print(node))).sort()),
    ...declarations.map((node) => [print(node)]),
  ]
    .map((lines) => lines.join('\n'))
    .filter(Boolean)
    .join('\n\n')
}

function withoutPrivateMembers(context: ts.TransformationContext) {
  const visit = (node) => (isPrivate(node) ? undefined : ts.visitEachChild(node, visit, context))
  return visit
}

function isPrivate(node: ts.Node) {
  // A private constructor stays: without it the class would seem to have a public one.
  if (!ts.isClassElement(node) || !node.name) return false
  const flags = ts.getCombinedModifierFlags(node)
  return ts.isPrivateIdentifier(node.name) || (flags & ts.ModifierFlags.Private) !== 0
}

function kindOf(node: ts.Statement) {
  if (ts.isImportDeclaration(node)) return 'imports'
  return ts.isExportDeclaration(node) ? 'exports' : 'declarations'
}

function nameOf(node): string {
  return (node.declarationList?.declarations[0] ?? node).name?.text ?? 'default'
}

function oneNamePerLine(statement: string) {
  return statement.replace(/\{ (.*, .*?),? \}/, (_, list) => {
    const names = list.split(', ').sort((a, b) => bare(a).localeCompare(bare(b), 'en'))
    return `{\n${names.map((name) => `    ${name},\n`).join('')}}`
  })
}

function bare(specifier: string) {
  return specifier.replace(/^type /, '')
}
