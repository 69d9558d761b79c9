import { Declaration, type ModuleSymbols } from "../../declarations/declaration.js";
import { extract } from "../../declarations/extract.js";
import { baseNameOf } from "../../declarations/file-names.js";
import { Block } from "../../jsdoc/block.js";
import { groupComments } from "../../jsdoc/gaps.js";
import type { Span } from "../../jsdoc/span.js";
import { LIMITS } from "../../limits.js";
import { warn } from "../../warnings.js";
import { cachedByStamp, stampOf } from "../disk/files.js";
import { isComponent, scriptsIn } from "../scanner/components.js";
import { parse } from "./parser.js";

const SCRIPT = /\.(?:[cm]?[jt]sx?|jsdoc)$/;

const read = cachedByStamp((text, file) => parseSymbols(file, text));

/** Parses a file on disk, and lists all that it declares. It gives `undefined` if the file cannot be read or parsed. */
export function parsedSymbolsOf(file: string): ModuleSymbols | undefined {
  const size = SCRIPT.test(file) || isComponent(file) ? stampOf(file)?.size : undefined;
  if (size === undefined) return undefined;
  if (size > LIMITS.neighbourBytes) warn("neighbourBytes", file);
  return read(file);
}

function parseSymbols(file: string, text: string): ModuleSymbols | undefined {
  if (!isComponent(file)) return readScript(file, text);
  const module = readScript(file, `${scriptsIn(file, text)}\n;export {};`);
  // A compiler turns the file into a component that goes by the file's name, and has members of its own making.
  const component = new Declaration(baseNameOf(file), "class");
  component.leaveOpen();
  module?.publish(component);
  module?.exports.addMember(component);
  module?.exports.leaveOpen();
  return module;
}

function readScript(file: string, source: string): ModuleSymbols | undefined {
  const tree = parse(file, source, () => {
    warn("parseMilliseconds", file);
  });
  // ESLint itself tells of a syntax error.
  if (!tree || !("program" in tree)) return undefined;
  const comments = groupComments(source, tree.comments);
  const blockOf = (comment: Span): Block => new Block(source, comment);
  return extract({ file, source, program: tree.program, visitorKeys: {}, comments, blockOf })?.module;
}
