import type { Declaration, Signature } from "../../declarations/declaration.js";
import { exportNameOf } from "../../declarations/export-names.js";
import { signaturesOf } from "../../declarations/signatures.js";
import { memoize } from "../../memoize.js";
import { splitSpecifier } from "../../project/paths.js";
import { builtInOf, isBuiltInName } from "../../resolve/built-ins.js";
import { groundsFor } from "../../resolve/look-up.js";
import type { Resolver } from "../../resolve/resolver.js";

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
    const declarations =
      inFile ??
      [...groundsFor(resolver, name, { scope: own.scope }, "either")].flatMap((reading) =>
        reading.isMember ? [] : reading.declarations(),
      );
    const isOwn = ({ kind, sources = [] }: Declaration): boolean =>
      kind !== "alias" ||
      sources.every(
        (source) => !("path" in source) || source.specifier === undefined || this.#isOwn(source.specifier),
      );
    return declarations.some(({ isTypeOnly }) => !isTypeOnly) && declarations.every(isOwn)
      ? declarations
      : undefined;
  });

  constructor(readonly resolver: Resolver) {}

  /** The exports of the project's own package, a workspace sibling or a relative path. */
  exportsOf(specifier: string, isRequire = false): Declarations | undefined {
    const { modules } = this.resolver;
    return this.#isOwn(specifier)
      ? modules.exportsOf({ importer: modules.own.file, specifier, mode: isRequire ? "require" : undefined })
      : undefined;
  }

  /** The package that a name such as `THREE` or `PIXI` stands for. */
  packageCalled(name: string): string | undefined {
    const { name: own } = this.resolver.modules.manifest;
    const spellings = own
      ?.replace(/^@/, "")
      .split("/")
      .map((part) => part.replace(/[.-]js$/, ""));
    return spellings?.includes(name.toLowerCase()) && !isBuiltInName(name) ? own : undefined;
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

  #isOwn(specifier: string): boolean {
    const { manifest, project } = this.resolver.modules;
    const [name] = splitSpecifier(specifier);
    return specifier.startsWith(".") || [manifest, ...project.packages].some((other) => other.name === name);
  }
}
