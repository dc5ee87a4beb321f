// Turns API listings into sets of small facts, such as `core SessionOptions.cookie.chunks: 2`, so
// that moving or renaming a declaration changes nothing and taking something away does.

import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'

/** No such folder exists. From there, `express` and the like resolve as they do for the tests. */
const VIRTUAL = join(import.meta.dirname, 'listed').replaceAll('\\', '/')
/** How many steps from an export the facts go. Deeper types are exports of their own. */
const DEPTH = 4

/** The text of each listing in a folder, by package. */
export function readListings(dir: string) {
  return Object.fromEntries(
    readdirSync(dir).map((file) => [
      file.replace('.txt', ''),
      readFileSync(join(dir, file), 'utf8'),
    ]),
  )
}

export function factsOf(listings: Record<string, string>) {
  const files = new Map<string, string>()
  for (const listing of Object.values(listings)) {
    for (const section of listing.split(/^\/\/ @sess\//m).slice(1)) {
      const path = section.slice(0, section.indexOf('\n'))
      files.set(
        `${VIRTUAL}/${path}`,
        section.slice(path.length).replaceAll('dist/index.cjs', 'dist/index.js'),
      )
    }
  }
  const program = compile(files)
  const checker = program.getTypeChecker()
  const facts = new Set<string>()
  const describe = describer(checker, facts)

  for (const file of files.keys()) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file))
    const entry = file.slice(VIRTUAL.length + 1).replace('/dist/index.d.ts', '')
    for (const exported of checker.getExportsOfModule(module)) {
      const isAlias = exported.flags & ts.SymbolFlags.Alias
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported
      if (symbol.flags & ts.SymbolFlags.Type) {
        describe(checker.getDeclaredTypeOfSymbol(symbol), `${entry} type ${exported.name}`, DEPTH)
      }
      if (
        symbol.flags & ts.SymbolFlags.Value &&
        !exported.declarations.some(ts.isTypeOnlyExportDeclaration)
      ) {
        describe(checker.getTypeOfSymbol(symbol), `${entry} value ${exported.name}`, DEPTH)
      }
    }
  }
  return facts
}

const foreignFiles = new Map<string, ts.SourceFile>()

function compile(files: Map<string, string>) {
  const options = {
    strict: true,
    module: ts.ModuleKind.Preserve,
    lib: ['lib.es2023.d.ts'],
    types: ['node'],
    paths: { '@sess/*': [`${VIRTUAL}/*/dist/index.d.ts`] },
  }
  const disk = ts.createCompilerHost(options)
  const host = {
    ...disk,
    directoryExists: undefined,
    fileExists: (path) => files.has(path) || disk.fileExists(path),
    getSourceFile(path, version) {
      if (files.has(path)) return ts.createSourceFile(path, files.get(path), version)
      if (!foreignFiles.has(path)) foreignFiles.set(path, disk.getSourceFile(path, version))
      return foreignFiles.get(path)
    },
  }
  return ts.createProgram([...files.keys()], options, host)
}

const isOurs = (symbol) =>
  symbol.declarations?.some((node) => node.getSourceFile().fileName.startsWith(VIRTUAL)) ?? true

const isObjectType = ({ flags }: ts.Type) =>
  flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)

function describer(checker: ts.TypeChecker, facts: Set<string>) {
  function describe(type: ts.Type, path: string, depth: number) {
    facts.add(path)
    const members = type.isUnion() ? type.types : [type]
    for (const at of members.filter(isObjectType).keys()) facts.add(`${path} has shape ${at + 1}`)
    if (type.isUnion()) {
      for (const member of type.types) describe(member, path, depth)
    } else if (!isObjectType(type)) {
      facts.add(
        `${path}: ${type.isTypeParameter() ? 'a type parameter' : checker.typeToString(type)}`,
      )
    } else if (depth > 0) {
      describeObject(type, path, depth - 1)
    }
  }

  function describeObject(type: ts.Type, path: string, depth: number) {
    const { symbol } = type
    if (checker.isTupleType(type) || (symbol && !symbol.name.startsWith('__') && !isOurs(symbol))) {
      facts.add(`${path}: ${symbol?.name ?? 'a tuple'}`)
      const items = type.target ? checker.getTypeArguments(type) : []
      for (const [at, item] of items.entries()) describe(item, `${path}<${at}>`, depth)
      return
    }
    for (const member of type.getProperties().filter(isOurs)) {
      // The names of symbols hold a number that differs from run to run.
      const at = `${path}.${member.name.replace(/@\d+$/, '')}`
      if (!(member.flags & ts.SymbolFlags.Optional)) facts.add(`${at} is required`)
      describe(checker.getTypeOfSymbol(member), at, depth)
    }
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      for (let count = signature.minArgumentCount; count <= signature.parameters.length; count++) {
        facts.add(`${path} takes ${count} arguments`)
      }
      for (const [at, parameter] of signature.parameters.entries()) {
        describe(checker.getTypeOfSymbol(parameter), `${path}(${at})`, depth)
      }
      describe(signature.getReturnType(), `${path}()`, depth)
    }
  }

  return describe
}
