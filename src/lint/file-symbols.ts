import path from "node:path";

import type { TSESTree } from "@typescript-eslint/utils";

import type { Comment } from "../jsdoc/gaps.js";
import { isDefinition } from "../jsdoc/tag.js";
import type { Declaration, Depth, Scope } from "../declarations/declaration.js";
import { extract } from "../declarations/extract.js";
import type { Extraction } from "../declarations/site.js";
import type { Viewpoint } from "../resolve/viewpoint.js";
import { realPathOf } from "../project/disk.js";
import { openProject, type Project } from "../project/project.js";
import { Resolver } from "../resolve/resolver.js";
import { constructorOf } from "./documented-code.js";
import { fileOf, type LintedBlock } from "./linted-file.js";
import type { RuleContext } from "./context.js";

type Node = TSESTree.Node;

/** What the linted file declares, and the way from there to other files. */
export class FileSymbols {
  readonly resolver: Resolver;
  #lastViewed: { readonly block: LintedBlock; readonly viewpoint: Viewpoint } | undefined;

  constructor(
    private readonly extraction: Extraction,
    project: () => Project,
  ) {
    this.resolver = new Resolver(extraction.module, project);
  }

  /** The declaration of a function, class or object literal. */
  declarationOf(node: Node): Declaration | undefined {
    return this.extraction.owners.get(node);
  }

  /** The scope of the last of some nested nodes. */
  scopeAt(nodes: readonly Node[]): Scope {
    const { scopes, module } = this.extraction;
    return nodes.reduce((outer, node) => scopes.get(node) ?? outer, module.scope);
  }

  /** Includes the parameters of the documented function. */
  scopeOf(block: LintedBlock): Scope {
    return this.scopeAt(nodesAround(block));
  }

  viewpointOf(block: LintedBlock): Viewpoint {
    if (this.#lastViewed?.block !== block) this.#lastViewed = { block, viewpoint: this.#viewFrom(block) };
    return this.#lastViewed.viewpoint;
  }

  #viewFrom(block: LintedBlock): Viewpoint {
    const { owners, receivers, documented, classes, module } = this.extraction;
    const { gap } = block.comment;
    const nodes = nodesAround(block);
    const containers = new Set<Declaration>();
    const add = (container: Declaration | undefined): void => {
      if (container) containers.add(container);
    };
    // A typedef stands apart from the class whose options it describes.
    if (block.tags.some(isDefinition)) for (const { declaration } of classes) add(declaration);
    for (const node of nodes) {
      add(owners.get(node));
      add(receivers.get(node)?.declaration);
    }
    add(documented.get(gap.end));

    const tagNames = new Set<string>();
    for (const { kind, name, description } of block.tags) {
      if (kind === "param" || kind === "property") {
        for (const { text } of name?.segments ?? []) tagNames.add(text);
      }
      const owner =
        kind === "memberof"
          ? /^[\w$]+/.exec(block.source.slice(description.start, description.end))?.[0]
          : undefined;
      if (owner !== undefined) module.scope.lookUp(owner)?.forEach(add);
    }
    module.scope.lookUp(block.find("typedef")?.name?.text ?? "")?.forEach(add);
    return {
      scope: this.scopeAt(nodes),
      containers: [...containers].reverse(),
      tagNames,
    };
  }
}

/** From the program down to the function that the block documents. */
function nodesAround({ host }: LintedBlock): Node[] {
  if (host.obstacle === "laterBlock") return host.path.filter(({ range }) => range[0] < host.comment.start);
  const { value } = host;
  const annotated = value?.type === "VariableDeclarator" ? value.id : value;
  const annotation = annotated && "typeAnnotation" in annotated ? annotated.typeAnnotation : undefined;
  const signature = annotation?.type === "TSTypeAnnotation" ? annotation.typeAnnotation : annotation;
  return [...host.path, value, constructorOf(value), signature].filter((node) => !!node);
}

/** `undefined` for a file that nests too deeply to be read. */
export function symbolsOf(context: RuleContext, depth: Depth = "full"): FileSymbols | undefined {
  const linted = fileOf(context);
  return linted.memo(`${depth} symbols`, () => {
    const { cwd, sourceCode } = context;
    const { ast: program, text: source, visitorKeys } = sourceCode;
    const file = linted.memo("path", () => realFileOf(context));
    const blockOf = (comment: Comment): LintedBlock => linted.blockOf(comment);
    const extraction = extract(
      { file, source, program, visitorKeys, comments: linted.comments, blockOf },
      depth,
    );
    const project = (): Project => linted.memo("project", () => openProject({ file, text: source }, cwd));
    return extraction && new FileSymbols(extraction, project);
  });
}

/** The file may be unsaved, and so not on disk. */
export function realFileOf({ cwd, physicalFilename }: RuleContext): string {
  const file = path.resolve(cwd, physicalFilename);
  const directory = path.dirname(file);
  return realPathOf(file) ?? path.join(realPathOf(directory) ?? directory, path.basename(file));
}
