import type { Declaration, Mode, Signature } from "../../declarations/declaration.js";
import { exportNameOf } from "../../declarations/export-names.js";
import { signaturesOf } from "../../declarations/signatures.js";
import { memoize } from "../../memoize.js";
import { splitSpecifier } from "../../project/disk/paths.js";
import type { Manifest } from "../../project/packages/manifest.js";
import { withoutRegistry } from "../../project/specifiers/import-maps.js";
import { isRelative } from "../../project/specifiers/module-search.js";
import { builtInOf, isBuiltInName } from "../../resolve/built-ins.js";
import { groundsFor } from "../../resolve/look-up.js";
import { SOURCES, UNKNOWN } from "../../resolve/modules.js";
import { looksLikeTypeName } from "../../resolve/place.js";
import type { Resolver } from "../../resolve/resolver.js";
import { Habits } from "./habits.js";

export type Declarations = readonly Declaration[];

/** With more files than this to read, a member is simply taken to belong to some subclass. */
const MAX_HEIR_FILES = 20;

/** The project as the examples of one file see it. Each answer is `undefined` unless it is certain. */
export class Library {
  /** What a name means that an example uses without declaring it. */
  readonly named = memoize((name: string): Declarations | undefined => {
    const { resolver } = this;
    const { own } = resolver.modules;
    const inFile = own.scope.lookUpDeclared(name);
    // A file with its own `Node` means that one, but one with its own `Symbol` still uses the language's.
    const mayBeBuiltIn = isBuiltInName(name) && !(inFile && builtInOf(name)?.isDomOnly);
    if (mayBeBuiltIn || resolver.world.isExternal(name)) return undefined;
    // `camera` and `db` are variables that the reader is to imagine, unless this very file exports them.
    if (!/^\p{Lu}/u.test(name) && !(inFile && exportNameOf(own, name) !== undefined)) return undefined;
    const declarations = inFile ?? this.exported(name);
    // What the project only adds to, such as a runtime's global, has more members than it can see.
    if (declarations.every(({ isExtension, kind }) => isExtension && kind !== "alias")) return undefined;
    const isOwn = ({ kind, sources = [] }: Declaration): boolean =>
      kind !== "alias" ||
      sources.every(
        (source) => !("path" in source) || source.specifier === undefined || this.#isOwn(source.specifier),
      );
    return declarations.some(({ isTypeOnly }) => !isTypeOnly) && declarations.every(isOwn)
      ? declarations
      : undefined;
  });

  /** What the sources of the project offer under a name. The classes of its tests are nobody's API. */
  readonly exported = memoize((name: string): Declarations => {
    const { modules } = this.resolver;
    return [...groundsFor(this.resolver, name, { scope: modules.own.scope }, "either")].flatMap(
      ({ isMember, file, declarations }) =>
        isMember || (file && modules.isTest(file)) ? [] : declarations(),
    );
  });

  readonly habits: Habits;

  /** A `document` is a Markdown file. It may speak of any package of the workspace, but has no neighbours. */
  constructor(
    readonly resolver: Resolver,
    readonly isDocument: boolean,
  ) {
    this.habits = new Habits(resolver, isDocument ? SOURCES : ["package"]);
  }

  /** The capitalised names that the package may declare, and that are spelt somewhat like a name. */
  classNamesLike(name: string): string[] {
    const { modules } = this.resolver;
    const indexed = modules.indexesOf("package").flatMap((index) => index.namesLike(name));
    return [...modules.own.scope.visibleNames(), ...indexed].filter(looksLikeTypeName);
  }

  /** Whether the package passes on what cannot be seen, so that its objects may have any member. */
  hasUnseenParts(owners: Declarations): boolean {
    return this.resolver.findMember(owners, "").searched.has(UNKNOWN);
  }

  /** The exports of the project's own package, a workspace sibling or a relative path. */
  exportsOf(specifier: string, mode?: Mode): Declarations | undefined {
    const { modules } = this.resolver;
    return this.#isOwn(specifier) && !(this.isDocument && isRelative(specifier))
      ? modules.exportsOf({ importer: modules.own.file, specifier, mode })
      : undefined;
  }

  /** Every way to call or construct something. Empty if there may be one that cannot be seen. */
  signaturesOf(callees: Declarations): readonly Signature[] {
    const all = this.resolver
      .unalias(callees)
      .filter(({ isTypeOnly }) => !isTypeOnly)
      .map((callee) => {
        // A class without a constructor has that of its base, and a constant has the signatures of its type.
        const own = [...this.resolver.findMember([callee], "").searched].find(
          (one) => signaturesOf(one).length > 0 || one.members?.has("constructor"),
        );
        if (!own) return [];
        return own.holds === "class" || own === callee
          ? signaturesOf(own)
          : [...this.resolver.findMember([callee], "").searched].flatMap(signaturesOf);
      });
    return all.some(({ length }) => length === 0) ? [] : all.flat();
  }

  /** A declared type says only what a value is at least. It may be of a subclass that has the member. */
  hasHeirWith(owners: Declarations, member: string): boolean {
    const { resolver } = this;
    const { modules } = resolver;
    const types = [...resolver.findMember(owners, "").searched].filter(({ canInherit }) => canInherit);
    if (types.length === 0) return false;
    const files = [
      modules.own.file,
      ...modules.indexesOf("package").flatMap((index) => index.filesWithMember(member)),
    ];
    return (
      files.length > MAX_HEIR_FILES ||
      files
        .flatMap((file) => [...(modules.at(file)?.published.values() ?? [])].flat())
        .some(
          (heir) =>
            heir.canInherit &&
            heir.members?.has(member) &&
            types.every((type) => resolver.findMember([heir], "").searched.has(type)),
        )
    );
  }

  /** The package of the project that a specifier names. */
  packageOf(specifier: string): Manifest | undefined {
    const { project, own } = this.resolver.modules;
    return project.specifiers.packageCalled(splitSpecifier(withoutRegistry(specifier))[0], own.file);
  }

  #isOwn(specifier: string): boolean {
    return isRelative(specifier) || this.packageOf(specifier) !== undefined;
  }
}
