import {
  ASSIGNED_EXPORT,
  type Declaration,
  type Mode,
  type Signature,
} from "../../declarations/declaration.js";
import { exportNameOf } from "../../declarations/export-names.js";
import { isDeclarationFile } from "../../declarations/file-names.js";
import { signaturesOf } from "../../declarations/signatures.js";
import { segmentOf } from "../../jsdoc/link-target.js";
import type { Word } from "../../jsdoc/span.js";
import { LIMITS } from "../../limits.js";
import { memoize } from "../../memoize.js";
import { splitSpecifier, typesPackageOf } from "../../project/disk/paths.js";
import { type Manifest, typePackagesIn } from "../../project/packages/manifest.js";
import { withoutRegistry } from "../../project/specifiers/import-maps.js";
import { isRelative } from "../../project/specifiers/module-search.js";
import { builtInOf, isBuiltInName } from "../../resolve/built-ins.js";
import { candidatesOf } from "../../resolve/candidates/index.js";
import { entryPointOf } from "../../resolve/entry-points.js";
import { lookUp } from "../../resolve/look-up.js";
import { followMembers } from "../../resolve/member-paths.js";
import { SOURCES, UNKNOWN } from "../../resolve/modules.js";
import { looksLikeTypeName } from "../../resolve/place.js";
import type { Resolver } from "../../resolve/resolver.js";
import type { Verdict } from "../../resolve/verdict.js";
import { ExampleUsage } from "./usage.js";
import type { Declarations } from "./values.js";

/** The project as the examples of one file see it. Each answer is `undefined` unless it is certain. */
export class Library {
  /** What a name means that an example uses without declaring it. */
  readonly named = memoize((name: string): Declarations | undefined => {
    const { resolver } = this;
    const { own } = resolver.modules;
    const inFile = own.scope.lookUpDeclared(name);
    // If the linted file declares a `Node`, its examples mean that one. If it declares a `Symbol`, they may still
    // mean the language's.
    const mayBeBuiltIn = isBuiltInName(name) && !(inFile && builtInOf(name)?.isDomOnly);
    if (mayBeBuiltIn || resolver.environment.isExternal(name)) return undefined;
    // `camera` and `db` are variables that the reader is to imagine, unless this file or its package exports them.
    if (this.isVariableName(name)) return this.isPage ? undefined : this.#inMainEntry(name);
    const declarations = inFile
      ? (this.#instanceExportedFor(name, inFile) ?? inFile)
      : (this.#inMainEntry(name) ?? this.exported(name));
    // If the project only adds to a name, such as a global of the runtime, its other members are unknown.
    if (declarations.every(({ isExtension, kind }) => isExtension && kind !== "alias")) return undefined;
    const isOwn = ({ kind, sources = [] }: Declaration): boolean =>
      kind !== "alias" ||
      sources.every(
        (source) => !("path" in source) || source.specifier === undefined || this.#isOwn(source.specifier),
      );
    return declarations.every(isOwn) ? declarations : undefined;
  });

  /** What the sources of the project offer under a name. The classes of its tests are nobody's API. */
  readonly exported = memoize((name: string): Declarations => {
    const { modules, environment } = this.resolver;
    const place = { scope: modules.own.scope };
    return [
      ...candidatesOf({ names: [name], place, meaning: "either", leavesOutTests: true }, environment),
    ].flatMap(({ chance, isMember, declarations }) =>
      chance === "likely" && !isMember ? declarations() : [],
    );
  });

  /** It sees no dependency, so that the reports are the same whatever is installed. */
  readonly resolver: Resolver;
  readonly usage: ExampleUsage;
  readonly #withDependencies: Resolver;

  /** The fences of a page may speak of any package of the workspace, but have no neighbouring files. */
  constructor(
    resolver: Resolver,
    readonly isPage: boolean,
  ) {
    this.#withDependencies = resolver;
    this.resolver = resolver.withoutDependencies();
    this.usage = new ExampleUsage(this.resolver, isPage ? SOURCES : ["package"]);
  }

  searchMember(owners: Declarations, name: Word): Verdict {
    return followMembers(this.resolver, owners, [segmentOf(name, ".")]);
  }

  /** An export of an entry point, also from its hand-written types, which may have overloads that its script lacks. */
  exportOf(modules: Declarations, name: string): Declarations {
    const types = modules.filter(({ inner }) => inner && isDeclarationFile(inner.file));
    return [...new Set([modules, types].flatMap((owners) => this.resolver.findMember(owners, name).found))];
  }

  /** Like `searchMember` for a module, but it reads the dependencies that the module passes on with `export *`. */
  searchExport(exports: Declarations, name: Word): Verdict {
    const verdict = this.searchMember(exports, name);
    return verdict.status === "open"
      ? followMembers(this.#withDependencies, exports, [segmentOf(name, ".")])
      : verdict;
  }

  /** Whether a lower-case name is that of a function which the package exports from another file. */
  isFunctionFromElsewhere(name: string): boolean {
    const declarations = this.isVariableName(name) ? this.named(name) : undefined;
    return !!declarations && this.resolver.partsOf(declarations).some(({ holds }) => holds === "function");
  }

  existsAnywhere(name: Word): boolean {
    const place = { scope: this.resolver.modules.own.scope };
    return lookUp(this.resolver, [segmentOf(name, "")], place, "either").status !== "missing";
  }

  /** The capitalised words of the package that are spelt somewhat like a name. */
  capitalisedWordsLike(name: string): string[] {
    const { modules } = this.resolver;
    const indexed = modules.indexesOf("package").flatMap((index) => index.wordsLike(name));
    return [...modules.own.scope.visibleNames(), ...indexed].filter(looksLikeTypeName);
  }

  /** Whether a value may come from a dependency or from Node, in whole or in part. */
  mayBeForeign(declarations: Declarations): boolean {
    const parts = this.resolver.partsOf(declarations);
    const isMadeElsewhere = ({ maker, typing }: Declaration): boolean =>
      maker !== undefined && typing !== "declared" && !this.#isOwn(maker);
    const isOnlyBuiltIn =
      parts.some(({ isBuiltIn }) => isBuiltIn) && !declarations.some((one) => this.hasMembers(one));
    return parts.includes(UNKNOWN) || parts.some(isMadeElsewhere) || isOnlyBuiltIn;
  }

  /** Whether the project declares any member of it. */
  hasMembers(declaration: Declaration): boolean {
    return this.resolver.partsOf([declaration]).some(({ members, isBuiltIn }) => members && !isBuiltIn);
  }

  /** The exports of the project's own package or a workspace sibling, under all conditions, or of a relative path. */
  exportsOf(specifier: string, mode?: Mode): Declarations | undefined {
    const { modules } = this.resolver;
    const request = { importer: modules.own.file, specifier, mode };
    if (isRelative(specifier)) return this.isPage ? undefined : modules.exportsOf(request);
    const manifest = this.packageOf(specifier);
    return manifest && entryPointOf(modules, manifest, splitSpecifier(withoutRegistry(specifier))[1], mode);
  }

  /** The types of a parameter in all signatures that have it. There are none if one of them leaves it open. */
  parameterOf(callees: Declarations, index: number): { types: Declarations; isPassedOn: boolean } {
    const signatures = this.signaturesOf(callees).filter(
      ({ parameters, isComplete }) => index < parameters.length || !isComplete,
    );
    const types = signatures.flatMap(({ parameters }) => parameters[index] ?? []);
    return {
      types: types.length === signatures.length ? types : [],
      isPassedOn: signatures.some(({ passedOn }) => types.some((type) => passedOn?.has(type))),
    };
  }

  /** The props of a component, behind any `memo`, `forwardRef` or `FC`. */
  propsOf(declarations: Declarations): { types: Declarations; isPassedOn: boolean } {
    const { resolver } = this;
    let components = declarations;
    for (let depth = 0; depth < LIMITS.referenceDepth; depth++) {
      const inner = resolver
        .unalias(components)
        .map((one) => resolver.partsOf([one]).find(({ component }) => component)?.component ?? one);
      if (inner.every((one) => components.includes(one))) break;
      components = inner;
    }
    return this.parameterOf(components, 0);
  }

  /** Every way to call or construct something. Empty if there may be one that cannot be seen. */
  signaturesOf(callees: Declarations): readonly Signature[] {
    const values = this.resolver.unalias(callees).filter(({ isTypeOnly }) => !isTypeOnly);
    const overloads = values.filter(({ kind, callable }) => kind === "function" && callable?.hasOverload);
    const isImplementation = (one: Declaration): boolean =>
      one.kind === "function" &&
      !overloads.includes(one) &&
      overloads.some(({ file, name }) => file === one.file && name === one.name);
    const all = values
      .filter((one) => !isImplementation(one))
      .map((callee) => {
        // A class without a constructor has that of its base, and a constant has the signatures of its type.
        const parts = this.resolver.partsOf([callee]);
        const own = parts.find((one) => signaturesOf(one).length > 0 || one.members?.has("constructor"));
        if (!own) return [];
        return own.holds === "class" || own === callee ? signaturesOf(own) : parts.flatMap(signaturesOf);
      });
    return all.some(({ length }) => length === 0) ? [] : all.flat();
  }

  /** The package of the project that a specifier names. */
  packageOf(specifier: string): Manifest | undefined {
    const { project, own } = this.resolver.modules;
    return project.specifiers.packageCalled(splitSpecifier(withoutRegistry(specifier))[0], own.file);
  }

  /** Whether the project takes the types of one of its own packages from `@types`, which then adds to its exports. */
  hasSeparateTypes(specifier: string): boolean {
    const { manifest, project } = this.resolver.modules;
    const target = this.packageOf(specifier);
    if (!target?.name) return false;
    const types = typesPackageOf(target.name);
    return [manifest, target, project].some(({ directory }) => typePackagesIn(directory).includes(types));
  }

  /** Whether a name is in lower case, and is not one that the linted file exports. */
  isVariableName(name: string): boolean {
    const { own } = this.resolver.modules;
    return (
      !/^\p{Lu}/u.test(name) && !(own.scope.lookUpDeclared(name) && exportNameOf(own, name) !== undefined)
    );
  }

  /**
   * After `export { instance as Loom }` or `export default new Loom()`, `Loom` in an example is the instance and not
   * the class.
   */
  #instanceExportedFor(name: string, inFile: Declarations): Declarations | undefined {
    const { resolver } = this;
    if (!inFile.some(({ holds }) => holds === "class")) return undefined;
    const { members } = resolver.modules.own.exports;
    const isClassExported = members
      ?.get(name)
      ?.some((one) => resolver.unalias([one]).some((target) => inFile.includes(target)));
    const exported = [name, "default", ASSIGNED_EXPORT].flatMap((key) => members?.get(key) ?? []);
    const instances = resolver
      .unalias([...(isClassExported ? [] : exported), ...(this.#inMainEntry(name) ?? [])])
      // A namespace that merges with the class is part of it, and no instance.
      .filter((one) => !inFile.includes(one))
      .filter(
        (one) =>
          !one.isCallable && !one.isTypeOnly && resolver.partsOf([one]).some((part) => inFile.includes(part)),
      );
    return instances.length > 0 ? instances : undefined;
  }

  /** Of several namesakes, an example means the one that its package exports. */
  #inMainEntry(name: string): Declarations | undefined {
    const { name: specifier } = this.resolver.modules.manifest;
    const exports = specifier === undefined ? undefined : this.exportsOf(specifier);
    const found = this.exportOf(exports ?? [], name);
    return found.length > 0 ? found : undefined;
  }

  #isOwn(specifier: string): boolean {
    return isRelative(specifier) || this.packageOf(specifier) !== undefined;
  }
}
