import { ModuleSymbols } from "../../declarations/declaration.js";
import { extract } from "../../declarations/extract.js";
import { Block } from "../../jsdoc/block.js";
import { groupComments } from "../../jsdoc/gaps.js";
import type { Span } from "../../jsdoc/span.js";
import { cachedByStamp } from "../disk/files.js";
import { parse } from "./parser.js";

const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|jsdoc)$/;

const read = cachedByStamp((source, file) => {
  const tree = parse(file, source);
  if (!tree) return undefined;
  const comments = groupComments(source, tree.comments);
  const blockOf = (comment: Span): Block => new Block(source, comment);
  return extract({ file, source, program: tree.program, visitorKeys: {}, comments, blockOf })?.module;
});

/** All that a script on disk declares, members included, or `undefined` if it cannot be read or parsed. */
export function readInFull(file: string): ModuleSymbols | undefined {
  return SOURCE_FILE.test(file) ? read(file) : undefined;
}
