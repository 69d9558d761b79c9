import { Declaration, type ModuleSymbols } from "../../declarations/declaration.js";
import { extract } from "../../declarations/extract.js";
import { baseNameOf } from "../../declarations/file-names.js";
import type { Node } from "../../declarations/syntax.js";
import { Block } from "../../jsdoc/block.js";
import { groupComments } from "../../jsdoc/gaps.js";
import type { Span } from "../../jsdoc/span.js";
import { LIMITS } from "../../limits.js";
import { warn } from "../../warnings.js";
import { cachedByStamp, stampOf } from "../disk/files.js";
import { isComponent, scriptsIn } from "../scanner/components.js";
import { parse } from "./parser.js";

const SCRIPT = /\.(?:[cm]?[jt]sx?|jsdoc)$/;

const read = cachedByStamp((text, file) => parseModule(file, text)?.module);

/** Parses a file on disk, and lists all that it declares. It gives `undefined` if the file cannot be read or parsed. */
export function parsedSymbolsOf(file: string): ModuleSymbols | undefined {
  const size = SCRIPT.test(file) || isComponent(file) ? stampOf(file)?.size : undefined;
  if (size === undefined) return undefined;
  if (size > LIMITS.neighbourBytes) warn("neighbourBytes", file);
  return read(file);
}

export interface ParsedModule {
  readonly module: ModuleSymbols;
  readonly program: Node;
}

/** The same with the syntax tree, which is too large to cache. */
export function parseModule(file: string, text: string): ParsedModule | undefined {
  if (!isComponent(file)) return readScript(file, text);
  const parsed = readScript(file, `${scriptsIn(file, text)}\n;export {};`);
  // A compiler turns the file into a component that goes by the file's name, and has members of its own making.
  const component = new Declaration(baseNameOf(file), "class");
  component.leaveOpen();
  parsed?.module.publish(component);
  parsed?.module.exports.addMember(component);
  parsed?.module.exports.leaveOpen();
  return parsed;
}

function readScript(file: string, source: string): ParsedModule | undefined {
  const tree = parse(file, source, () => {
    warn("parseMilliseconds", file);
  });
  // ESLint itself tells of a syntax error.
  if (!tree || !("program" in tree)) return undefined;
  const comments = groupComments(source, tree.comments);
  const blockOf = (comment: Span): Block => new Block(source, comment);
  const { program } = tree;
  const extraction = extract({ file, source, program, visitorKeys: {}, comments, blockOf });
  return extraction && { module: extraction.module, program };
}
