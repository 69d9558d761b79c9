import {
  ASSIGNED_EXPORT,
  Declaration,
  type ModuleSymbols,
  type Reference,
} from "../../../declarations/declaration.js";
import { exportNameOf } from "../../../declarations/export-names.js";
import { cachedByStamp } from "../../../project/disk/files.js";
import { outlineOf } from "../../../project/outline/index.js";
import { parseModule } from "../../../project/parsing/parsed-symbols.js";
import { type Literals, readLiterals } from "./literals.js";
import { declarationsAtTop, isImportedByTypedef, ownerWalk } from "./owners.js";

/** What one version of a source offers, as plain data that can be held against another version. */
export interface Api {
  /** Each name that documentation can mean, with whether a user of the module can reach it. */
  readonly names: ReadonlyMap<string, boolean>;
  /** The members of each owner, by its path, such as `Kiln` or `Options.door`. A function owns its options. */
  readonly owners: ReadonlyMap<string, Owner>;
  /** For each export, the name that it has inside the file. */
  readonly exports: ReadonlyMap<string, string>;
  /** The specifiers of its `export *`. */
  readonly passedOn: readonly string[];
  readonly strings: Literals["strings"];
  /** Whether it parses. If not, its outline is all that is known. */
  readonly isWhole: boolean;
}

export interface Owner {
  readonly members: Set<string>;
  /** Its bases and the named parts of its type, by how they are written. */
  readonly bases: Map<string, Reference>;
}

export const apiOf = cachedByStamp((text, file): Api => {
  const parsed = parseModule(file, text);
  const module = parsed?.module ?? outlineOf(file)?.symbols;
  const literals = parsed && readLiterals(parsed.program, parsed.module);
  const names = new Map<string, boolean>();
  const owners = new Map<string, Owner>();
  const addName = (name: string, isPublic: boolean): void => {
    names.set(name, names.get(name) === true || (isPublic && !literals?.privateKeys.has(name)));
  };

  const walk = ownerWalk();
  for (const declaration of module ? declarationsAtTop(module) : []) {
    const { name, kind, isGlobal, isExtension, provenance, canInherit, isTypeOnly } = declaration;
    const isOffered =
      isGlobal ||
      isExtension ||
      kind === "undeclared" ||
      provenance !== "code" ||
      !module ||
      exportNameOf(module, name) !== undefined;
    if (kind !== "undeclared") addName(name, isOffered);
    // A class or a type that is not exported is public all the same if the file hands it out.
    const isHandedOut =
      isOffered || ((canInherit || isTypeOnly) && text.indexOf(name) < text.lastIndexOf(name));
    for (const [path, part] of walk(declaration)) {
      const owner = owners.get(path) ?? { members: new Set(), bases: new Map() };
      owners.set(path, owner);
      if (!(part instanceof Declaration)) {
        owner.bases.set(`${part.specifier ?? ""} ${part.path.join(".")}`, part);
      }
      for (const member of (part instanceof Declaration ? part.members?.keys() : undefined) ?? []) {
        owner.members.add(member);
        addName(member, isHandedOut);
      }
    }
  }
  const exports = module ? exportsOf(module) : new Map<string, string>();
  for (const name of exports.keys()) addName(name, true);
  for (const [name, isPublic] of literals?.keys ?? []) addName(name, isPublic);
  const passedOn =
    module?.exports.sources?.flatMap((source) => ("path" in source ? (source.specifier ?? []) : [])) ?? [];
  return {
    names,
    owners,
    exports,
    passedOn,
    strings: literals?.strings ?? new Map(),
    isWhole: parsed !== undefined,
  };
});

function exportsOf({ exports }: ModuleSymbols): Map<string, string> {
  const holders = [exports, ...(exports.members?.get(ASSIGNED_EXPORT) ?? [])];
  const innerNameOf = ({ name, isAlias, sources: [source] = [] }: Declaration): string =>
    (isAlias && source && "path" in source ? source.path.at(-1) : undefined) ?? name;
  return new Map(
    holders
      .flatMap(({ members }) => [...(members ?? [])])
      .flatMap(([name, [first]]) =>
        first && !isImportedByTypedef(first) && name !== "default" && name !== ASSIGNED_EXPORT
          ? [[name, innerNameOf(first)]]
          : [],
      ),
  );
}
