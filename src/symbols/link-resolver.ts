import type { LinkTarget, TargetSegment } from "../jsdoc/link-target.js";
import type { Word } from "../jsdoc/span.js";
import { nearNames } from "../spelling.js";
import { builtInHasMember, isBuiltInName, isNodeModuleName } from "./built-ins.js";
import type { ModuleSymbols } from "./declaration.js";
import { better, FOUND, isFailure, memberNamesOf, MemberPaths, OPEN, type Verdict } from "./member-paths.js";
import type { ProjectNames } from "./project-names.js";
import { isDependency } from "./project/specifiers.js";
import type { Resolver } from "./resolver.js";
import { isInheritor, looksLikeTypeName, type Viewpoint } from "./viewpoint.js";

const MAX_DOTS_IN_MODULE_NAME = 4;

export interface LinkOptions {
  /** Whether the user vouches for a name and all its members. */
  readonly isExternal: (name: string) => boolean;
  readonly isConfiguredGlobal: (name: string) => boolean;
}

export type LinkVerdict = Verdict & {
  /** The file that makes the link good, if this one does not import it. */
  readonly elsewhere?: ModuleSymbols | undefined;
};

/** Tries every plausible reading of a link, nearest first. */
export class LinkResolver {
  readonly #project: ProjectNames;
  readonly #paths: MemberPaths;

  constructor(
    private readonly resolver: Resolver,
    project: ProjectNames,
    private readonly options: LinkOptions,
  ) {
    this.#project = project;
    this.#paths = new MemberPaths(resolver, this.#project);
  }

  resolve(target: LinkTarget, viewpoint: Viewpoint): LinkVerdict {
    const verdict = this.#resolve(target, viewpoint);
    if (!isFailure(verdict) || this.#project.isFresh || !this.#project.wasUsed) return verdict;
    this.#project.isFresh = true;
    return this.#resolve(target, viewpoint);
  }

  #resolve({ origin, segments }: LinkTarget, viewpoint: Viewpoint): LinkVerdict {
    switch (origin.kind) {
      case "scope": {
        const verdict = this.#fromScope(segments, viewpoint);
        return verdict.status === "missing" && this.#startsAtFileName(segments) ? FOUND : verdict;
      }
      case "this":
        return this.#fromThis(segments, viewpoint);
      case "import":
        return this.#paths.follow(
          this.resolver.exportsOf(this.resolver.own.file, origin.name.text),
          segments,
        );
      case "module":
        return this.#fromModule(origin.name, segments);
      case "package":
        return this.#fromPackage(origin.name.text, segments) ?? OPEN;
      case "external":
        return OPEN;
    }
  }

  #fromScope([root, ...rest]: readonly TargetSegment[], viewpoint: Viewpoint): LinkVerdict {
    if (!root || this.options.isExternal(root.text)) return FOUND;
    const name = root.text;
    const inScope = viewpoint.scope.lookUp(name)?.filter(({ kind }) => kind !== "undeclared") ?? [];
    let verdict =
      inScope.length > 0 ? this.#paths.follow(viewpoint.scope.lookUp(name) ?? [], rest) : undefined;
    if (verdict && !isFailure(verdict)) return verdict;

    // A parameter or a sibling does not hide a name of the module.
    const atTop = this.resolver.own.scope.lookUp(name)?.filter(({ kind }) => kind !== "undeclared") ?? [];
    if (atTop.length > 0 && atTop[0] !== inScope[0])
      verdict = better(verdict, this.#paths.follow(atTop, rest));
    const asSibling = viewpoint.tagNames.has(name) ? FOUND : this.#asSibling(root, rest, viewpoint);
    if (asSibling) verdict = better(verdict, asSibling);
    if (verdict && (!isFailure(verdict) || atTop.length > 0)) return verdict;

    const further = this.#beyondFile(root, rest);
    if (further) return verdict && isFailure(further) ? better(verdict, further) : further;
    return (
      verdict ?? { status: "missing", segment: root, candidates: () => this.#namesLike(name, viewpoint) }
    );
  }

  #startsAtFileName([root, ...rest]: readonly TargetSegment[]): boolean {
    const exports = root && rest.length > 0 ? this.#project.exportsOfFilesNamed(root.text) : [];
    return exports.length > 0 && this.#paths.follow(exports, rest).status === "found";
  }

  #asSibling(
    { text }: TargetSegment,
    rest: readonly TargetSegment[],
    { containers }: Viewpoint,
  ): Verdict | undefined {
    let verdict: Verdict | undefined;
    for (const container of containers) {
      const { found, isOpen, hasComputedKeys, globalSources } = this.resolver.findMember([container], text);
      const mayInherit = isInheritor(container) && !looksLikeTypeName(text);
      const isUnseen = globalSources.some((base) => builtInHasMember(base, text) ?? mayInherit);
      if (found.length > 0) verdict = better(verdict, this.#paths.follow(found, rest));
      else if (
        isUnseen ||
        ((isOpen || hasComputedKeys) && mayInherit) ||
        (text === "constructor" && isInheritor(container))
      )
        verdict = better(verdict, OPEN);
    }
    return verdict;
  }

  #beyondFile(root: TargetSegment, rest: readonly TargetSegment[]): LinkVerdict | undefined {
    const name = root.text;
    const [member] = rest;
    const isBuiltIn = this.options.isConfiguredGlobal(name) || isBuiltInName(name);
    if (isBuiltIn && (!member || builtInHasMember(name, member.text) !== false)) return member ? OPEN : FOUND;

    const inProject = this.#fromProject(name, rest);
    if (inProject && !isFailure(inProject)) return inProject;
    const { manifest } = this.resolver.project();
    const asPackage = member?.separator === "#" ? this.#fromPackage(name, rest) : undefined;
    if (asPackage) return better(inProject, asPackage);
    if (inProject) return inProject;

    const isOutside =
      isBuiltIn ||
      (member !== undefined && (isNodeModuleName(name) || manifest.dependencies.has(name.toLowerCase()))) ||
      // The shape of a TSDoc reference to a package that is not installed.
      (member?.separator === "#" && /^[a-z\d]+$/.test(name) && /^\p{Lu}/u.test(member.text));
    return isOutside || !this.#project.isComplete ? OPEN : undefined;
  }

  #fromProject(name: string, rest: readonly TargetSegment[]): LinkVerdict | undefined {
    let verdict: Verdict | undefined;
    for (const { declarations, module } of this.#project.declarationsOf(name)) {
      const reading = this.#paths.follow(declarations, rest);
      const isDeclared = declarations.some(({ kind }) => kind !== "undeclared");
      const isGlobal = module?.isScript === true || declarations.every(({ isExtension }) => isExtension);
      if (!isFailure(reading))
        return { ...reading, elsewhere: isGlobal || module === this.resolver.own ? undefined : module };
      if (isDeclared) verdict = better(verdict, reading);
    }
    return verdict;
  }

  #fromThis([first, ...rest]: readonly TargetSegment[], { containers, scope }: Viewpoint): Verdict {
    // Outside a class, `#name` is an anchor on the page.
    const owners = containers.filter(({ kind, holds }) => kind !== "member" || holds !== "function");
    if (!first || !owners.some(isInheritor) || (first.separator === "#" && scope.lookUp(first.text)))
      return OPEN;
    return this.#paths.follow(owners, [{ ...first, separator: "." }, ...rest]);
  }

  #fromModule(name: Word, segments: readonly TargetSegment[]): Verdict {
    let verdict: Verdict | undefined;
    let moduleName = name.text;
    // In `module:a.b.c`, any of the dots may belong to the module's name.
    for (let index = 0; !verdict || isFailure(verdict); moduleName += `.${segments[index++]?.text ?? ""}`) {
      const modules = this.#project.documentedModules(moduleName);
      if (modules.length > 0) verdict = better(verdict, this.#paths.follow(modules, segments.slice(index)));
      if (segments[index]?.separator !== "." || index > MAX_DOTS_IN_MODULE_NAME) break;
    }
    if (verdict) return verdict;

    // An unknown module may be a dependency, unless its name starts as the project's own do.
    const prefix = `module:${name.text.slice(0, name.text.indexOf("/") + 1)}`;
    const siblings = name.text.includes("/")
      ? [...this.#project.possibleNames()].filter((known) => known.startsWith(prefix))
      : [];
    if (siblings.length === 0 || !this.#project.isComplete || name.text.startsWith("@")) return OPEN;
    const segment = { ...name, separator: "" as const, separatorStart: name.start };
    return {
      status: "missing",
      segment,
      candidates: () => siblings.map((known) => known.slice("module:".length)),
    };
  }

  /** `undefined` if no such package is known. Only the project's own packages are checked. */
  #fromPackage(name: string, [first, ...rest]: readonly TargetSegment[]): Verdict | undefined {
    const project = this.resolver.project();
    if (!first) return OPEN;
    if (name === project.manifest.name) {
      const verdict = this.#fromProject(first.text, rest);
      if (verdict) return isFailure(verdict) ? verdict : OPEN;
      if (!this.#project.isComplete) return OPEN;
      return { status: "missing", segment: first, candidates: () => this.#projectNamesLike(first.text) };
    }
    const files = project.resolve(this.resolver.own.file, name);
    if (files.length === 0) return project.manifest.dependencies.has(name) ? OPEN : undefined;
    if (files.some(isDependency)) return OPEN;
    return this.#paths.follow(this.resolver.exportsOf(this.resolver.own.file, name), [
      { ...first, separator: "." },
      ...rest,
    ]);
  }

  #namesLike(name: string, { scope, containers, tagNames }: Viewpoint): string[] {
    const siblings = memberNamesOf(this.resolver.findMember(containers, name).searched);
    const declared = scope
      .visibleNames()
      .filter((known) => scope.lookUp(known)?.some(({ kind }) => kind !== "undeclared"));
    return [...declared, ...siblings, ...tagNames, ...this.#projectNamesLike(name)];
  }

  #projectNamesLike(name: string): string[] {
    return nearNames(name, this.#project.possibleNames()).filter(
      (near) => !this.#project.declarationsOf(near).next().done,
    );
  }
}
