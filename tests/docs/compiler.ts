import { join } from 'node:path'
import ts from 'typescript'
import { ROOT } from '../support/packages.ts'

/** A strict app's settings. Examples meet the built declarations, as that app would. */
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  verbatimModuleSyntax: true,
  experimentalDecorators: true, // for NestJS
  types: ['node'],
  paths: {
    '@sess/*': ['types', 'dist'].map((folder) => join(ROOT, 'packages/*', folder, 'index.d.ts')),
  },
}

const disk = { ...ts.createCompilerHost(OPTIONS), getCurrentDirectory: () => ROOT }
const resolutions = ts.createModuleResolutionCache(ROOT, disk.getCanonicalFileName, OPTIONS)
const parsed = new Map<string, ts.SourceFile | undefined>()

/**
 * The type errors of `code` as a module in `dir`. Each call has a program of its own, so that no
 * example sees another's `declare module`. Only the parsed libraries are shared.
 */
export function typeErrors(code: string, dir: string) {
  const path = join(dir, 'example.mts').replaceAll('\\', '/')
  const program = ts.createProgram([path], OPTIONS, {
    ...disk,
    getModuleResolutionCache: () => resolutions,
    resolveModuleNameLiterals: (literals, from, _redirect, options, file) =>
      literals.map((literal) => {
        const mode = ts.getModeForUsageLocation(file, literal, options)
        return ts.resolveModuleName(literal.text, from, options, disk, resolutions, undefined, mode)
      }),
    getSourceFile(name, version) {
      if (name === path) return ts.createSourceFile(name, code, version)
      if (!parsed.has(name)) parsed.set(name, disk.getSourceFile(name, version))
      return parsed.get(name)
    },
  })
  const example = program.getSourceFile(path)
  return [
    ...program.getSyntacticDiagnostics(example),
    ...program.getSemanticDiagnostics(example),
  ].map(({ start = 0, messageText }) => {
    const line = code.split('\n')[example.getLineAndCharacterOfPosition(start).line]
    return `${ts.flattenDiagnosticMessageText(messageText, '\n')} At: ${line.trim()}`
  })
}
