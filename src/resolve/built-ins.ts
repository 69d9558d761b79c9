import type globals from "globals";

import { Declaration } from "../declarations/declaration.js";
import { memoize } from "../memoize.js";
import { once } from "../once.js";
import { load } from "../package-files.js";

/** A global of TypeScript's libraries or of Node, or a class of Node such as `events.EventEmitter`. */
export interface BuiltIn {
  readonly isType: boolean;
  readonly isDomOnly: boolean;
  /** The fewest and the most type arguments that it takes. */
  readonly arity: readonly [number, number];
  readonly declaration: Declaration;
}

/** Each row is `traits|bases|members`. tests/resolve/built-ins-table.test.js writes the table. */
const table = once(() => load("./resolve/built-ins.json") as Record<string, string>);

/** The row whose members are the exports of all of Node's modules. */
const NODE_EXPORTS = "node:*";

const runtimeGlobals = once(() => {
  const { builtin, browser, node, worker, serviceworker } = load("globals") as typeof globals;
  const names = [builtin, browser, node, worker, serviceworker].flatMap((runtime) => Object.keys(runtime));
  return new Set([...names, "Deno", "Bun"]);
});

const KEYWORDS = new Set(
  `any bigint boolean false never null number object string symbol true undefined unknown void this super
  arguments NodeJS JSX`.split(/\s+/),
);

/** Web IDL's names for a `DOMException`. They are no classes, but comments use them as such. */
const DOM_EXCEPTIONS = new Set(
  `Abort Constraint Data DataClone Encoding HierarchyRequest IndexSize InUseAttribute InvalidAccess
  InvalidCharacter InvalidModification InvalidNodeType InvalidState Namespace Network NoModificationAllowed
  NotAllowed NotFound NotReadable NotSupported Operation OptOut QuotaExceeded ReadOnly Security Timeout
  TransactionInactive TypeMismatch Unknown URLMismatch Version WrongDocument`
    .split(/\s+/)
    .map((name) => `${name}Error`),
);

/** The class that each of these modules exports as its main value. */
const NODE_MAIN_CLASSES = new Map([
  ["events", "EventEmitter"],
  ["stream", "Stream"],
]);

/** Whether the language, TypeScript, the DOM or Node provides a name. */
export function isBuiltInName(name: string): boolean {
  return KEYWORDS.has(name) || Object.hasOwn(table(), name) || runtimeGlobals().has(name);
}

export function isDomExceptionName(name: string): boolean {
  return DOM_EXCEPTIONS.has(name);
}

const allMembers = once(
  () => new Set(Object.keys(table()).flatMap((name) => (name === NODE_EXPORTS ? [] : membersInRow(name)))),
);
const nodeExports = once(() => new Set(membersInRow(NODE_EXPORTS)));

function membersInRow(name: string): string[] {
  return table()[name]?.split("|")[2]?.split(" ") ?? [];
}

/** Whether one of Node's modules exports a name, as `node:util` does `parseArgs`. */
export function isExportedByNode(name: string): boolean {
  return nodeExports().has(name);
}

/** Whether anything of the language, the DOM or Node has a member of this name. */
export function isBuiltInMember(name: string): boolean {
  return allMembers().has(name);
}

export function isTypeKeyword(name: string): boolean {
  return KEYWORDS.has(name);
}

export const builtInTypeNames = once((): readonly string[] => [
  ...KEYWORDS,
  ...Object.keys(table()).filter((name) => table()[name]?.startsWith("type")),
]);

export function builtInOf(name: string): BuiltIn | undefined {
  return Object.hasOwn(table(), name) ? readRow(name) : undefined;
}

const readRow = memoize((name: string): BuiltIn => {
  const [traits = [], bases = [], members = []] = (table()[name] ?? "")
    .split("|")
    .map((column) => column.split(" ").filter(Boolean));
  const declaration = new Declaration(name.slice(name.indexOf(".") + 1), "interface");
  declaration.provenance = "builtIn";
  if (traits.includes("open") || (!traits.includes("type") && bases.length + members.length === 0)) {
    declaration.leaveOpen();
  }
  for (const member of members) declaration.ensureMember(member).leaveOpen();
  for (const base of bases) declaration.addSource(builtInOf(base)?.declaration);
  const [fewest = 0, most = 0] =
    traits
      .find((trait) => trait.includes("-"))
      ?.split("-")
      .map(Number) ?? [];
  return {
    isType: traits.includes("type"),
    isDomOnly: traits.includes("dom"),
    arity: [fewest, most],
    declaration,
  };
});

/** The exports of `node:events` or `node:stream`, whose classes people extend. */
export function nodeModuleOf(specifier: string): Declaration | undefined {
  const name = specifier.replace(/^node:/, "");
  return NODE_MAIN_CLASSES.has(name) ? readNodeModule(name) : undefined;
}

const readNodeModule = memoize((name: string): Declaration => {
  const exports = new Declaration("", "module");
  exports.provenance = "builtIn";
  for (const row of Object.keys(table())) {
    if (row.startsWith(`${name}.`)) exports.addMember(readRow(row).declaration);
  }
  exports.addMember(new Declaration("default", "alias")).addSource(exports);
  exports.addSource(builtInOf(`${name}.${NODE_MAIN_CLASSES.get(name) ?? ""}`)?.declaration);
  return exports;
});

/** Members that every object, or every function, has. */
export function isImplicitMember(name: string, isCallable: boolean): boolean {
  return name in Object.prototype || name === "prototype" || (isCallable && name in Function.prototype);
}
