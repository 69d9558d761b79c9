import path from "node:path";
import { fileURLToPath } from "node:url";

import ts from "typescript";

/** The messages that say of a name, a member or a file that it does not exist. */
const DENIALS =
  /^(?:unknown(?:Name|Member|Module|File|Class|InProse|Replacement|Thrown)|misspeltType|notExported)$/;
const OPTIONS = {
  allowJs: true,
  noEmit: true,
  types: ["node"],
  typeRoots: [fileURLToPath(new URL("../../node_modules/@types", import.meta.url))],
};
const WITHOUT_CONFIG = {
  module: ts.ModuleKind.Preserve,
  target: ts.ScriptTarget.ESNext,
  allowImportingTsExtensions: true,
};

/** The options and files of the tsconfig that an editor would use, or else of the whole project. */
export function configOf(configFile, { files }) {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
  const parsed = configFile && ts.getParsedCommandLineOfConfigFile(configFile, {}, host);
  return parsed || { options: WITHOUT_CONFIG, fileNames: files };
}

export function configFileOf(file, { root }) {
  return ["tsconfig.json", "jsconfig.json"]
    .flatMap((name) => ts.findConfigFile(path.dirname(file), ts.sys.fileExists, name) ?? [])
    .filter((config) => config.startsWith(root))
    .sort((a, b) => path.dirname(b).length - path.dirname(a).length)[0];
}

/** Returns a function that says whether TypeScript reports the errors of a file. */
export function checkedFilesOf(project) {
  const checksScripts = new Map();
  return (file, code) => {
    if (/\.[cm]?tsx?$/.test(file) || /^\/\/ @ts-check/m.test(code)) return true;
    if (!/\.[cm]?jsx?$/.test(file)) return false;
    const configFile = configFileOf(file, project);
    if (!checksScripts.has(configFile)) {
      checksScripts.set(configFile, !!configOf(configFile, project).options.checkJs);
    }
    return checksScripts.get(configFile);
  };
}

function nodeAt(node, position) {
  const holds = (child) => (child.pos <= position && position < child.end ? child : undefined);
  const inner = node.jsDoc?.find(holds) ?? ts.forEachChild(node, holds);
  return inner ? nodeAt(inner, position) : node;
}

const isDeclared = (symbol) => symbol?.declarations?.length > 0;

/** For a name in prose or in an example, which the compiler does not parse: follows `A.b.c` from the comment. */
function followPath(checker, location, [root, ...members]) {
  let symbol = checker.resolveName(root, location, ts.SymbolFlags.All, false);
  for (const member of members) {
    if (!isDeclared(symbol)) return undefined;
    const owner = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    symbol =
      checker.getTypeOfSymbol(owner).getProperty(member) ??
      checker.getDeclaredTypeOfSymbol(owner).getProperty(member) ??
      owner.exports?.get(member);
  }
  return symbol;
}

function compilerFinds(program, file, { messageId, message, range: [start, end] }) {
  const checker = program.getTypeChecker();
  const sourceFile = program.getSourceFile(file);
  const written = sourceFile.text.slice(start, end);
  const resolve = (specifier) =>
    ts.resolveModuleName(specifier, file, program.getCompilerOptions(), ts.sys).resolvedModule;
  if (messageId === "unknownFile") return !!resolve(written.replace(/^["']|["']$/g, ""));
  if (messageId === "notExported") {
    const module = program.getSourceFile(resolve(/`(.*?)`/.exec(message)[1])?.resolvedFileName ?? "");
    const symbol = module && checker.getSymbolAtLocation(module);
    return !!symbol && checker.getExportsOfModule(symbol).some(({ name }) => name === written);
  }
  const node = nodeAt(sourceFile, start);
  if (ts.isIdentifier(node)) {
    const symbol = checker.getSymbolAtLocation(node);
    // The name in an `@import` declares itself, whatever the module exports.
    return isDeclared(symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  }
  const [owners] = /(?:[\w$]+[.#])*$/.exec(sourceFile.text.slice(Math.max(0, start - 200), start));
  if (owners === "" && messageId === "unknownMember") return false;
  const names = (owners + written).split(/[.#]/);
  // An example's own variable may share its name with a local of the documented function.
  const comment = sourceFile.text.slice(sourceFile.text.lastIndexOf("/**", start), start);
  if (comment.match(/(?<=\b(?:const|let|var) )[\w$]+/g)?.includes(names[0])) return false;
  return isDeclared(followPath(checker, node, names));
}

/** The reports that deny something which TypeScript 6 finds. It reads no Markdown. */
export function findContradictions(project, reports) {
  const byConfig = new Map();
  for (const report of reports) {
    if (!DENIALS.test(report.messageId) || /\.mdx?$/.test(report.file)) continue;
    const configFile = configFileOf(path.join(project.root, report.file), project);
    byConfig.set(configFile, [...(byConfig.get(configFile) ?? []), report]);
  }
  return [...byConfig].flatMap(([configFile, denials]) => {
    const { options, fileNames } = configOf(configFile, project);
    const fileOf = ({ file }) => path.join(project.root, file);
    const program = ts.createProgram([...fileNames, ...denials.map(fileOf)], { ...options, ...OPTIONS });
    return denials.filter((report) => compilerFinds(program, fileOf(report), report));
  });
}
