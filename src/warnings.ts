import path from "node:path";

import { LIMITS } from "./limits.js";

const count = (limit: number): string => limit.toLocaleString("en");
const megabytes = (bytes: number): string => `${bytes / 2 ** 20} MB`;

const NO_UNKNOWN_NAMES = "so unknown names are not reported in this project";

/** For each reason to skip work: the file, the limit, what goes unchecked and the cure. docs/limits.md lists them. */
const WARNINGS = {
  typeNesting: (file) =>
    `A JSDoc type nests more than ${LIMITS.typeNesting} levels deep, so it is not checked in ${file}. Give its parts names with @typedef.`,
  respelledNames: (file) =>
    `${file} has more than ${LIMITS.respelledNames} unknown names, so the rest get no advice, and are not checked for misspellings. Mend the first ones and lint again.`,
  referenceDepth: (file) =>
    `A name in ${file} leads through more than ${LIMITS.referenceDepth} bases, aliases or re-exports, so its members are not checked. Shorten the chain.`,
  searchedDeclarations: (file) =>
    `The names in ${file} lead to more than ${count(LIMITS.searchedDeclarations)} declarations, so the rest of them are not checked. Split the file.`,
  overloads: (file) =>
    `A function in ${file} has more than ${LIMITS.overloads} overloads, so their tags are not held against their parameters. Split the function.`,
  neighbourBytes: (file) =>
    `${file} is larger than ${megabytes(LIMITS.neighbourBytes)}, so references to what it declares are not checked. Split it, or have git ignore it if it is generated.`,
  parseMilliseconds: (file) =>
    `${file} nests too deeply or takes too long to parse (${LIMITS.parseMilliseconds / 1000} seconds at most), so references to what it declares are not checked. Simplify it, or have git ignore it if it is generated.`,
  exampleLength: (file) =>
    `An example in ${file} is longer than ${count(LIMITS.exampleLength)} characters, so it is not checked. Split it, or mark its fence with "ignore".`,
  exampleMilliseconds: (file) =>
    `An example in ${file} nests too deeply or takes more than ${LIMITS.exampleMilliseconds / 1000} second to parse, so it is not checked. Simplify it, or mark its fence with "ignore".`,
  indexedBytes: (file) =>
    `${file} is larger than ${megabytes(LIMITS.indexedBytes)}, ${NO_UNKNOWN_NAMES}. Have git ignore it, or move it into a build folder such as dist.`,
  projectFiles: (folder) =>
    `${folder} holds more than ${count(LIMITS.projectFiles)} scripts and folders, ${NO_UNKNOWN_NAMES}. Have git ignore what is no source, or split it into packages.`,
  ambientFiles: (file) =>
    `The dependencies have more than ${count(LIMITS.ambientFiles)} declaration files. ${file} and others may declare any name, ${NO_UNKNOWN_NAMES}. Remove the @types packages and imports that it does not need.`,
  unreadable: (place) =>
    `${place} cannot be read, ${NO_UNKNOWN_NAMES}. Make it readable, or have git ignore it.`,
  gitIndex: (file) =>
    `${file} cannot be read as git's index. Any ignored file may then be a source, ${NO_UNKNOWN_NAMES}. Run "git status" to see whether the index is damaged.`,
} satisfies Record<string, (file: string) => string>;

const warned = new Set<string>();
let lint = { cwd: "", file: "" };

/** Says which lint the next warnings are about. Rules are synchronous, so there is one at a time. */
export function setWarningContext(cwd: string, file: string): void {
  lint = { cwd, file };
}

/** Tells the user that a check was skipped, because of `file` or else because of the linted file. */
export function warn(cause: keyof typeof WARNINGS, file = lint.file): void {
  if (!warned.has(keyOf(cause))) warnOnce(cause, WARNINGS[cause](path.relative(lint.cwd, file) || file));
}

/** For an exception that no input should cause. The run goes on, since the user's other rules are not to blame. */
export function warnOfBug(error: unknown, file: string): void {
  const place = path.relative(lint.cwd, file) || file;
  const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
  warnOnce(
    "bug",
    `A bug in this plugin has kept it from reading what ${place} declares. Please report it, with the parser that you use.\n${detail}`,
  );
}

/** A clean run must mean that all was checked. Each cause is told once for a working directory. */
export function warnOnce(cause: string, message: string): void {
  if (warned.has(keyOf(cause))) return;
  warned.add(keyOf(cause));
  process.emitWarning(`eslint-plugin-jsdoc-integrity: ${message}`);
}

function keyOf(cause: string): string {
  return `${lint.cwd}\0${cause}`;
}
