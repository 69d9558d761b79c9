import { ASSIGNED_EXPORT, type Declaration } from "../../declarations/declaration.js";
import { exportNameOf, mainExportNameOf } from "../../declarations/export-names.js";
import { isDeclarationFile, isTestFile, scriptOf } from "../../declarations/file-names.js";
import { isInside, namesPackage, pathBelow, relativeSpecifier } from "../../project/disk/paths.js";
import { pathsOf } from "../../project/packages/tsconfig.js";
import type { Modules } from "../../resolve/modules.js";
import type { Candidate } from "../../resolve/candidates/candidate.js";
import type { Resolver } from "../../resolve/resolver.js";

/** A way to import a name. */
export interface ImportSource {
  readonly name: string;
  /** A relative one ends as the file's name does. */
  readonly specifier: string;
  /** The export to ask for: a name, `default`, or `*` for the whole module. */
  readonly imported: string;
  /** Where the specifier leads, if that is a file of the project. */
  readonly file: string | undefined;
  /** What the import stands for. */
  readonly declarations: readonly Declaration[];
}

/** More files than this that offer one name are no help as suggestions, and parsing them takes time. */
const MAX_CANDIDATES = 200;

/**
 * One source for each different thing that the candidates of a name offer. A file that only passes it on is
 * not listed.
 */
export function importSourcesOf(
  resolver: Resolver,
  name: string,
  candidates: readonly Candidate[],
): ImportSource[] {
  const byOrigin = new Map<Declaration | string, ImportSource>();
  for (const candidate of candidates.slice(0, MAX_CANDIDATES)) {
    const source = candidate.isMember ? undefined : sourceOf(resolver, name, candidate);
    const [origin] = source?.declarations ?? [];
    if (!source || !origin) continue;
    const isOriginal = candidate.declarations().includes(origin);
    // What cannot be seen has no declaration to tell it by.
    const key =
      origin.name === "" && origin.kind === "undeclared" ? `${source.specifier} ${source.imported}` : origin;
    if (isOriginal || !byOrigin.has(key)) byOrigin.set(key, source);
  }
  // A script and the declaration file beside it are one source.
  const sources = [...new Map([...byOrigin.values()].map((source) => [stemOf(source), source])).values()];
  // Tests and demos import the package by its name, which leads to a built copy of the same thing.
  const direct = sources.filter(({ specifier }) => !namesPackage(specifier, resolver.modules.manifest.name));
  const offered = direct.length > 0 ? direct : sources;
  // Hand-written declarations describe the same thing once more.
  const isHandWritten = ({ file }: ImportSource): boolean => file !== undefined && isDeclarationFile(file);
  const hasScript = offered.some((source) => source.file !== undefined && !isHandWritten(source));
  return hasScript ? offered.filter((source) => !isHandWritten(source)) : offered;
}

function stemOf({ specifier, imported }: ImportSource): string {
  return `${specifier.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, "")} ${imported}`;
}

function sourceOf(
  resolver: Resolver,
  name: string,
  { file, declarations: read }: Candidate,
): ImportSource | undefined {
  const { modules } = resolver;
  const module = file === undefined ? undefined : modules.at(file);
  if (file === undefined || !module) return undefined;
  const inCode = read().filter(({ provenance }) => provenance !== "tag");
  const declarations = originsOf(resolver, inCode);
  const isOnlyDocumented = module.exports.members?.get(name)?.every(({ provenance }) => provenance === "tag");
  const exported = isOnlyDocumented ? mainExportNameOf(module, name) : exportNameOf(module, name);
  if (exported === undefined) {
    const [reference] = read().find(({ kind }) => kind === "alias")?.sources ?? [];
    if (!reference || !("path" in reference) || !reference.specifier || reference.path.length > 1) {
      return undefined;
    }
    return {
      name,
      specifier: reference.specifier,
      imported: reference.path[0] ?? "*",
      file: undefined,
      declarations,
    };
  }

  const sibling = modules.project.packages.findLast(({ directory }) => isInside(directory, file));
  if (sibling && sibling.directory !== modules.manifest.directory) {
    // Another package is imported by its name, and only for what its entry point exports.
    const specifier = sibling.name ?? "";
    const offered = resolver.findMember(
      modules.exportsOf({ importer: modules.own.file, specifier }),
      name,
    ).found;
    const isOffered = modules.manifest.dependencies.has(specifier) && offered.length > 0;
    return isOffered ? { name, specifier, imported: name, file: undefined, declarations } : undefined;
  }
  if (!canImport(modules, file)) return undefined;
  const specifier = relativeSpecifier(modules.own.file, scriptOf(file));
  const imported = exported === ASSIGNED_EXPORT ? "default" : exported;
  return specifier === undefined ? undefined : { name, specifier, imported, file, declarations };
}

/** TypeScript rejects an import from outside `rootDir`, and in a composite project from a file that it lacks. */
function canImport({ project, own }: Modules, file: string): boolean {
  const isTest = (one: string): boolean => isTestFile(pathBelow(project.directory, one));
  // Tests are not published with the sources.
  if (isTest(file) && !isTest(own.file)) return false;
  // A `.jsdoc` file or a component holds comments that the compiler never reads.
  if (!/\.[cm]?[jt]sx?$/.test(file)) return false;
  const config = project.tsconfigs.of(own.file);
  if (!config?.includes(own.file) || isDeclarationFile(file)) return true;
  const { rootDir, composite } = config.options;
  return (
    pathsOf(config, rootDir).every((root) => isInside(root, file)) && (!composite || config.includes(file))
  );
}

/** Follows re-exports, and typedefs such as `@typedef {import("./a.js").A} A` that only repeat a name. */
function originsOf(resolver: Resolver, declarations: readonly Declaration[], depth = 0): Declaration[] {
  return resolver.unalias(declarations).flatMap((declaration) => {
    const [source, other] =
      declaration.kind === "type" && !declaration.members ? (declaration.sources ?? []) : [];
    const repeats = source && !other && "path" in source && source.specifier !== undefined && depth < 10;
    return repeats ? originsOf(resolver, resolver.resolve(source), depth + 1) : declaration;
  });
}
