import path from "node:path";

import type { LinkTarget } from "../jsdoc/link-target.js";
import type { Depth } from "../symbols/extract/walker.js";
import {
  LinkResolver,
  type LinkOptions,
  type LinkVerdict,
  type Viewpoint,
} from "../symbols/link-resolver.js";
import { OPEN } from "../symbols/member-paths.js";
import { isFunction } from "../symbols/syntax.js";
import { symbolsOf } from "./file-symbols.js";
import type { LintedBlock } from "./linted-file.js";
import type { RuleContext } from "./rule.js";
import { resolveWithTypes } from "./typed-links.js";

export interface LinkSettings {
  readonly needsDeclaringFile: boolean;
  readonly roots: readonly string[];
  readonly externalNames: readonly string[];
}

/** Answers for the links of one file, from the cheapest source that can: an outline, the whole file, the type checker. */
export class LinkChecker {
  readonly #options: LinkOptions;
  readonly #resolvers = new Map<Depth, LinkResolver>();
  readonly #viewpoints = new Map<string, Viewpoint>();

  constructor(
    private readonly context: RuleContext,
    { needsDeclaringFile, roots, externalNames }: LinkSettings,
  ) {
    this.#options = {
      needsDeclaringFile,
      otherRoots: roots.map((root) => path.resolve(context.cwd, root)),
      isExternal: (name) =>
        externalNames.some((listed) =>
          listed.endsWith("*") ? name.startsWith(listed.slice(0, -1)) : name === listed,
        ),
      isConfiguredGlobal: (name) =>
        context.sourceCode.scopeManager?.scopes[0]?.set.get(name)?.defs.length === 0,
    };
  }

  check(block: LintedBlock, target: LinkTarget): LinkVerdict {
    if (depthFor(block) === "outline") {
      const verdict = this.#resolve(block, target, "outline");
      if (verdict.status === "found") return verdict;
    }
    const verdict = this.#resolve(block, target, "full");
    if (verdict.status === "found" || verdict.status === "static" || verdict.elsewhere) return verdict;

    // The checker settles what syntax left open, and may know a member that syntax missed.
    const typed = resolveWithTypes(this.context, block, target);
    return typed?.status === "found" || (typed && verdict.status === "open") ? typed : verdict;
  }

  /** Keeps `no-unused-vars` off an import that a link needs. */
  markImportAsUsed(block: LintedBlock, name: string): void {
    const { sourceCode } = this.context;
    const scope = symbolsOf(this.context, depthFor(block))?.scopeOf(block);
    if (scope?.lookUp(name)?.some(({ kind }) => kind === "alias")) {
      sourceCode.markVariableAsUsed(name, block.host.path.at(-1) ?? sourceCode.ast);
    }
  }

  #resolve(block: LintedBlock, target: LinkTarget, depth: Depth): LinkVerdict {
    const symbols = symbolsOf(this.context, depth);
    if (!symbols) return OPEN;
    const resolver = this.#resolvers.get(depth) ?? new LinkResolver(symbols.resolver, this.#options);
    const key = `${depth} ${block.start}`;
    const viewpoint = this.#viewpoints.get(key) ?? symbols.viewpointOf(block);
    this.#resolvers.set(depth, resolver);
    this.#viewpoints.set(key, viewpoint);
    return resolver.resolve(target, viewpoint);
  }
}

/** Inside a function, a comment sees locals that an outline may lack. */
function depthFor({ host, start }: LintedBlock): Depth {
  const isInside = host.path.some(
    (node) =>
      isFunction(node) &&
      node.range[0] < start &&
      !(node.parent.type === "MethodDefinition" && node.parent.kind === "constructor"),
  );
  return isInside ? "full" : "outline";
}
