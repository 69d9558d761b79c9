import type { Block } from "../jsdoc/block.js";
import type { Comment } from "../jsdoc/gaps.js";
import { between, countBefore, textOf } from "../jsdoc/span.js";
import { warn, warnOfBug } from "../warnings.js";
import { mayDeclare, recordBlock } from "./doc-tags.js";
import { isDeclarationFile } from "./file-names.js";
import { finishModule } from "./modules.js";
import type { VisitorKeys } from "./node-shapes.js";
import { emptyExtraction, type Extraction, type Site } from "./site.js";
import { type Node, spanOf } from "./syntax.js";
import { Walker } from "./walker.js";

const INTERNAL_TAG = /\*\s*@internal\b/;

export interface ParsedFile {
  readonly file: string;
  readonly source: string;
  readonly program: Node;
  readonly visitorKeys: VisitorKeys;
  readonly comments: readonly Comment[];
  readonly blockOf: (comment: Comment) => Block;
}

/** Lists what a file declares, in code and in comments. `undefined` if its tree cannot be walked. */
export function extract({
  file,
  source,
  program,
  visitorKeys,
  comments,
  blockOf,
}: ParsedFile): Extraction | undefined {
  const extraction = emptyExtraction(file);
  const { module } = extraction;
  const site: Site = {
    extraction,
    scope: module.scope,
    receiver: undefined,
    // A declaration file exports all that it declares.
    container: isDeclarationFile(file) ? module.exports : undefined,
    isPublic: true,
    augments: undefined,
  };

  const walker = new Walker(visitorKeys, source);
  try {
    walker.visit(program, site);
  } catch (error) {
    if (error instanceof RangeError) warn("parseMilliseconds", file);
    else warnOfBug(error, file);
    return undefined;
  }
  finishModule(module, walker.hasModuleSyntax);

  const statements = program.type === "Program" ? program.body.map(spanOf) : [];
  const starts = statements.map(({ start }) => start);
  const isInStatement = ({ start }: Comment): boolean =>
    start < (statements[countBefore(starts, start) - 1]?.end ?? 0);
  const nested = { ...site, isPublic: false };
  for (const comment of comments) {
    if (!comment.isJsdoc) continue;
    const code = comment.gap.lastJsdoc === comment ? extraction.documented.get(comment.gap.end) : undefined;
    const text = textOf(source, comment);
    if (mayDeclare(text)) recordBlock(blockOf(comment), code, isInStatement(comment) ? nested : site);
    if (code && INTERNAL_TAG.test(text)) code.isInternal = true;
    // A stack of blocks may hold overloads.
    if (code?.isCallable && !comment.gap.comments[comment.index - 1]?.isJsdoc) {
      (code.callable ??= {}).documentation = {
        source,
        comment: between(comment.start, comment.end),
        scope: module.scope,
      };
    }
  }
  return extraction;
}
