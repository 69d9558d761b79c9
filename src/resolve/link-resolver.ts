import type { LinkTarget, TargetSegment } from "../jsdoc/link-target.js";
import { builtInHasMember, isBuiltInName, isNodeModuleName } from "./built-ins.js";
import type { Declaration } from "../declarations/declaration.js";
import { better, FOUND, isFailure, memberNamesOf, MemberPaths, OPEN, type Verdict } from "./member-paths.js";
import { ProjectLinks, type LinkVerdict } from "./project-links.js";
import type { ProjectNames } from "./project-names.js";
import type { Resolver } from "./resolver.js";
import { isInheritor, looksLikeTypeName, type Viewpoint } from "./viewpoint.js";

export interface LinkOptions {
  /** Whether the user vouches for a name and all its members. */
  readonly isExternal: (name: string) => boolean;
  readonly isConfiguredGlobal: (name: string) => boolean;
}

/** Tries every plausible reading of a link, nearest first. */
export class LinkResolver {
  readonly #elsewhere: ProjectLinks;
  readonly #paths: MemberPaths;

  constructor(
    private readonly resolver: Resolver,
    private readonly project: ProjectNames,
    private readonly options: LinkOptions,
  ) {
    this.#paths = new MemberPaths(resolver, project);
    this.#elsewhere = new ProjectLinks(resolver, project, this.#paths);
  }

  resolve(target: LinkTarget, viewpoint: Viewpoint): LinkVerdict {
    const verdict = this.#resolve(target, viewpoint);
    if (!isFailure(verdict) || this.project.isFresh || !this.project.wasUsed) return verdict;
    // A file that was added or changed since the index was last checked may hold the name.
    this.project.isFresh = true;
    return this.#resolve(target, viewpoint);
  }

  #resolve({ origin, segments }: LinkTarget, viewpoint: Viewpoint): LinkVerdict {
    switch (origin.kind) {
      case "scope": {
        const verdict = this.#fromScope(segments, viewpoint);
        return verdict.status === "missing" && this.#elsewhere.startsAtFileName(segments) ? FOUND : verdict;
      }
      case "this":
        return this.#fromThis(segments, viewpoint);
      case "import":
        return this.#paths.follow(
          this.resolver.exportsOf(this.resolver.own.file, origin.name.text),
          segments,
        );
      case "module":
        return this.#elsewhere.fromModule(origin.name, segments);
      case "package":
        return this.#elsewhere.fromPackage(origin.name.text, segments) ?? OPEN;
      case "external":
        return OPEN;
    }
  }

  #fromScope([root, ...rest]: readonly TargetSegment[], viewpoint: Viewpoint): LinkVerdict {
    if (!root || this.options.isExternal(root.text)) return FOUND;
    const name = root.text;
    const inScope = viewpoint.scope.lookUpDeclared(name);
    let verdict = inScope && this.#paths.follow(inScope, rest);
    if (verdict && !isFailure(verdict)) return verdict;

    // A parameter or a sibling does not hide a name of the module.
    const atTop = this.resolver.own.scope.lookUpDeclared(name);
    if (atTop && atTop !== inScope) verdict = better(verdict, this.#paths.follow(atTop, rest));
    const asSibling = viewpoint.tagNames.has(name) ? FOUND : this.#asSibling(root, rest, viewpoint);
    if (asSibling) verdict = better(verdict, asSibling);
    if (verdict && !isFailure(verdict)) return verdict;
    if (verdict && atTop) return this.#namesOwnExport(atTop, root, rest) ? FOUND : verdict;

    const further = this.#beyondFile(root, rest);
    if (further) return verdict && isFailure(further) ? better(verdict, further) : further;
    return (
      verdict ?? { status: "missing", segment: root, candidates: () => this.#namesLike(name, viewpoint) }
    );
  }

  /** After `import * as Door`, `Door#open` is about the `Door` that the module exports. */
  #namesOwnExport(
    imported: readonly Declaration[],
    root: TargetSegment,
    rest: readonly TargetSegment[],
  ): boolean {
    const { found } = this.resolver.findMember(
      imported.filter(({ kind }) => kind === "alias"),
      root.text,
    );
    return found.length > 0 && this.#paths.follow(found, rest).status === "found";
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
      const mayHaveIt =
        globalSources.some((base) => builtInHasMember(base, text) ?? mayInherit) ||
        (mayInherit && (isOpen || hasComputedKeys || text === "constructor"));
      if (found.length > 0) verdict = better(verdict, this.#paths.follow(found, rest));
      else if (mayHaveIt) verdict = better(verdict, OPEN);
    }
    return verdict;
  }

  #beyondFile(root: TargetSegment, rest: readonly TargetSegment[]): LinkVerdict | undefined {
    const name = root.text;
    const [member] = rest;
    const isBuiltIn = this.options.isConfiguredGlobal(name) || isBuiltInName(name);
    if (isBuiltIn && (!member || builtInHasMember(name, member.text) !== false)) return member ? OPEN : FOUND;

    const inProject = this.#elsewhere.fromName(name, rest);
    if (inProject && !isFailure(inProject)) return inProject;
    const { manifest } = this.resolver.project();
    const asPackage = member?.separator === "#" ? this.#elsewhere.fromPackage(name, rest) : undefined;
    if (asPackage) return better(inProject, asPackage);
    if (inProject && this.project.isComplete) return inProject;

    const isOutside =
      isBuiltIn ||
      (member !== undefined && (isNodeModuleName(name) || manifest.dependencies.has(name.toLowerCase()))) ||
      // The shape of a TSDoc reference to a package that is not installed.
      (member?.separator === "#" && /^[a-z\d]+$/.test(name) && /^\p{Lu}/u.test(member.text));
    return isOutside || !this.project.isComplete ? OPEN : undefined;
  }

  #fromThis([first, ...rest]: readonly TargetSegment[], { containers, scope }: Viewpoint): Verdict {
    // Outside a class, `#name` is an anchor on the page.
    const owners = containers.filter(({ kind, holds }) => kind !== "member" || holds !== "function");
    if (!first || !owners.some(isInheritor) || (first.separator === "#" && scope.lookUp(first.text))) {
      return OPEN;
    }
    return this.#paths.follow(owners, [{ ...first, separator: "." }, ...rest]);
  }

  #namesLike(name: string, { scope, containers, tagNames }: Viewpoint): string[] {
    const siblings = memberNamesOf(this.resolver.findMember(containers, name).searched);
    const declared = scope.visibleNames().filter((known) => scope.lookUpDeclared(known));
    return [...declared, ...siblings, ...tagNames, ...this.#elsewhere.namesLike(name)];
  }
}
