import path from "node:path";

import type { LinkTarget } from "../../jsdoc/link-target.js";
import type { Depth } from "../../declarations/declaration.js";
import { LinkResolver, type LinkOptions } from "../../resolve/link-resolver.js";
import { FOUND, OPEN } from "../../resolve/member-paths.js";
import { isPlainlyGood } from "../../resolve/link-shortcut.js";
import type { LinkVerdict } from "../../resolve/project-links.js";
import { ProjectNames } from "../../resolve/project-names.js";
import { isFunction } from "../../declarations/syntax.js";
import { symbolsOf, type FileSymbols } from "../../lint/file-symbols.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import type { RuleContext } from "../../lint/context.js";
import { resolveWithTypes } from "./typed-links.js";

export interface LinkSettings {
  readonly needsDeclaringFile: boolean;
  readonly roots: readonly string[];
  readonly externalNames: readonly string[];
}

/** Answers for the links of one file, from the cheapest source that can: an outline, the whole file, the type checker. */
export class LinkChecker {
  readonly #options: LinkOptions;
  readonly #otherRoots: readonly string[];
  readonly #needsDeclaringFile: boolean;
  readonly #projects = new Map<FileSymbols, ProjectNames>();

  constructor(
    private readonly context: RuleContext,
    { needsDeclaringFile, roots, externalNames }: LinkSettings,
  ) {
    this.#needsDeclaringFile = needsDeclaringFile;
    this.#otherRoots = roots.map((root) => path.resolve(context.cwd, root));
    this.#options = {
      isExternal: (name) =>
        externalNames.some((listed) =>
          listed.endsWith("*") ? name.startsWith(listed.slice(0, -1)) : name === listed,
        ),
      isConfiguredGlobal: (name) =>
        context.sourceCode.scopeManager?.scopes[0]?.set.get(name)?.defs.length === 0,
    };
  }

  check(block: LintedBlock, target: LinkTarget): LinkVerdict {
    if (this.#isPlainlyGood(block, target)) return FOUND;
    const symbols = symbolsOf(this.context);
    if (!symbols) return OPEN;
    const verdict = new LinkResolver(symbols.resolver, this.#projectOf(symbols), this.#options).resolve(
      target,
      symbols.viewpointOf(block),
    );
    if (verdict.status === "found" || verdict.status === "static" || verdict.elsewhere) return verdict;

    // The checker settles what syntax left open, and may know a member that syntax missed.
    const typed = resolveWithTypes(this.context, block, target);
    if (typed?.status === "found") return typed;
    const settlesIt =
      verdict.status === "open" &&
      typed?.status === "missing" &&
      typed.segment.start >= (verdict.from?.start ?? 0);
    return settlesIt ? typed : verdict;
  }

  /** Keeps `no-unused-vars` off an import that a link needs. */
  markImportAsUsed(block: LintedBlock, name: string): void {
    const { sourceCode } = this.context;
    const scope = symbolsOf(this.context, depthFor(block))?.viewpointOf(block).scope;
    if (scope?.lookUp(name)?.some(({ kind }) => kind === "alias")) {
      sourceCode.markVariableAsUsed(name, block.host.path.at(-1) ?? sourceCode.ast);
    }
  }

  #isPlainlyGood(block: LintedBlock, target: LinkTarget): boolean {
    const symbols = symbolsOf(this.context, depthFor(block));
    if (!symbols) return false;
    const root = target.segments[0]?.text ?? "";
    const mayUseProject =
      !this.#needsDeclaringFile && !this.#options.isExternal(root) && !this.#options.isConfiguredGlobal(root);
    return isPlainlyGood(
      target,
      symbols.viewpointOf(block),
      symbols.resolver,
      mayUseProject ? this.#projectOf(symbols) : undefined,
    );
  }

  #projectOf(symbols: FileSymbols): ProjectNames {
    let project = this.#projects.get(symbols);
    if (!project) {
      this.#projects.set(symbols, (project = new ProjectNames(symbols.resolver, this.#otherRoots)));
    }
    return project;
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
