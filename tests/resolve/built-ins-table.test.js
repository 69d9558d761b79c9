import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

import ts from "typescript";
import { expect, test } from "vitest";

const folderOf = (name) => path.dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
/** TypeScript 7 ships its libraries beside the compiler for each platform. */
const LIBRARIES = ["typescript", `@typescript/typescript-${process.platform}-${process.arch}`].map((name) =>
  path.join(folderOf(name), "lib"),
);
const NODE_TYPES = folderOf("@types/node");
/** The classes of Node that people extend, and whose members hardly change between its versions. */
const NODE_CLASSES = {
  events: ["EventEmitter"],
  stream: ["Stream", "Readable", "Writable", "Duplex", "Transform", "PassThrough"],
};

const rows = new Map();
const rowOf = (name) =>
  rows.get(name) ??
  rows.set(name, { traits: new Set(), bases: new Set(), members: new Set(), files: new Set() }).get(name);

function describe(row, node) {
  for (const member of node.members ?? node.body?.statements ?? []) {
    for (const { name } of member.declarationList?.declarations ?? [member]) {
      if (name && ts.isIdentifier(name)) row.members.add(name.text);
    }
    if (ts.isIndexSignatureDeclaration(member) && member.parameters[0].type.getText() === "string") {
      row.traits.add("open");
    }
  }
  for (const clause of node.heritageClauses ?? []) {
    for (const { expression } of clause.types) row.bases.add(expression.getText());
  }
  if (ts.isTypeAliasDeclaration(node)) row.traits.add("open");
  if (ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node)) {
    const parameters = node.typeParameters ?? [];
    const fewest = parameters.filter((parameter) => !parameter.default).length;
    row.arity = [
      Math.min(fewest, row.arity?.[0] ?? fewest),
      Math.max(parameters.length, row.arity?.[1] ?? 0),
    ];
  }
}

function readGlobals(statements, isGlobal, file) {
  for (const statement of statements) {
    if (
      ts.isModuleDeclaration(statement) &&
      (ts.isStringLiteral(statement.name) || statement.name.text === "global")
    ) {
      readGlobals(statement.body.statements, statement.name.text === "global", file);
    } else if (isGlobal && ts.isVariableStatement(statement)) {
      for (const { name, type } of statement.declarationList.declarations) {
        const row = rowOf(name.text);
        row.files.add(file);
        if (type && ts.isTypeLiteralNode(type)) describe(row, type);
        else if (type && !file.startsWith(NODE_TYPES)) {
          for (const [base] of type.getText().matchAll(/\b[A-Z]\w+/g)) row.bases.add(base);
        }
        row.bases.delete(name.text);
      }
    } else if (isGlobal && statement.name) {
      rowOf(statement.name.text).files.add(file);
      describe(rowOf(statement.name.text), statement);
    }
  }
}

function readNodeClasses(program) {
  const checker = program.getTypeChecker();
  for (const [module, names] of Object.entries(NODE_CLASSES)) {
    const declared = checker.getAmbientModules().find(({ name }) => name === `"${module}"`);
    const unalias = (symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const main = unalias(declared.exports.get("export="));
    for (const name of names) {
      const symbol = unalias(main.exports.get(name) ?? main);
      const types = [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)];
      for (const member of types.flatMap((type) => checker.getPropertiesOfType(type))) {
        if (!member.name.startsWith("__@")) rowOf(`${module}.${name}`).members.add(member.name);
      }
    }
  }
}

function readNodeExports(program) {
  const checker = program.getTypeChecker();
  for (const module of checker.getAmbientModules()) {
    for (const { name } of checker.getExportsAndPropertiesOfModule(module)) {
      if (/^[a-z][\w$]*$/i.test(name)) rowOf("node:*").members.add(name);
    }
  }
}

// After an upgrade of TypeScript or @types/node, `npm test -- --update` writes the table again.
test("the table of built-ins lists what the libraries of TypeScript 6 and 7 and @types/node declare", async () => {
  const libraries = LIBRARIES.flatMap((folder) =>
    fs
      .readdirSync(folder)
      .filter((name) => /^lib\.(?!scripthost).*\.d\.ts$/.test(name))
      .map((name) => path.join(folder, name)),
  );
  const program = ts.createProgram([path.join(NODE_TYPES, "index.d.ts")], {
    lib: ["lib.es2023.d.ts"],
    types: [],
  });
  readNodeClasses(program);
  readNodeExports(program);
  for (const file of [
    ...libraries,
    ...program.getSourceFiles().flatMap(({ fileName }) => (fileName.startsWith(NODE_TYPES) ? fileName : [])),
  ]) {
    const sourceFile = ts.createSourceFile(file, fs.readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true);
    // Node's declarations make the DOM's classes heirs of its own, where the DOM has not declared them.
    const bases = file.startsWith(NODE_TYPES)
      ? [...rows.values()].map((row) => [row, new Set(row.bases)])
      : [];
    readGlobals(sourceFile.statements, !ts.isExternalModule(sourceFile), file);
    for (const [row, known] of bases) row.bases = known;
  }

  const spell = (names) => [...names].sort().join(" ");
  const table = [...rows]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, { traits, bases, members, files, arity }]) => {
      const isDom = files.size > 0 && [...files].every((file) => /lib\.(?:dom|webworker)/.test(file));
      const words = [arity && "type", arity?.[1] > 0 && arity.join("-"), isDom && "dom", ...traits];
      return [name, `${words.filter(Boolean).join(" ")}|${spell(bases)}|${spell(members)}`];
    });
  await expect(`${JSON.stringify(Object.fromEntries(table), null, 2)}\n`).toMatchFileSnapshot(
    "../../src/resolve/built-ins.json",
  );
});
