import type { Block } from "../jsdoc/block.js";
import type { Comment } from "../jsdoc/gaps.js";
import { textOf } from "../jsdoc/span.js";
import { ModuleSymbols, type Depth } from "./declaration.js";
import type { Node } from "./syntax.js";
import { mayDeclare, recordBlock } from "./doc-tags.js";
import { isDeclarationFile } from "./file-names.js";
import { finishModule } from "./modules.js";
import type { Extraction, Site } from "./site.js";
import { Walker, type VisitorKeys } from "./walker.js";

export interface ParsedFile {
  readonly file: string;
  readonly source: string;
  readonly program: Node;
  readonly visitorKeys: VisitorKeys;
  readonly comments: readonly Comment[];
  readonly blockOf: (comment: Comment) => Block;
}

/** Lists what a file declares, in code and in comments. `undefined` if its tree is too deep to walk. */
export function extract(
  { file, source, program, visitorKeys, comments, blockOf }: ParsedFile,
  depth: Depth,
): Extraction | undefined {
  const module = new ModuleSymbols(file, depth);
  const extraction: Extraction = {
    module,
    owners: new Map(),
    receivers: new Map(),
    scopes: new Map(),
    documented: new Map(),
    classes: [],
  };
  const site: Site = {
    extraction,
    scope: module.scope,
    receiver: undefined,
    // A declaration file exports all that it declares.
    container: isDeclarationFile(file) ? module.exports : undefined,
    isPublic: true,
    isAugmentation: false,
  };

  const walker = new Walker(visitorKeys);
  try {
    walker.visit(program, site);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
  finishModule(module, walker.hasModuleSyntax);

  for (const comment of comments) {
    if (!comment.isJsdoc || !mayDeclare(textOf(source, comment), depth)) continue;
    const code = comment.gap.lastJsdoc === comment ? extraction.documented.get(comment.gap.end) : undefined;
    recordBlock(blockOf(comment), code, site);
  }
  return extraction;
}
