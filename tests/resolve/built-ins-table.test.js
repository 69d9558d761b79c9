import fs from "node:fs";
import path from "node:path";

import ts from "typescript";
import { expect, test } from "vitest";

const libraryFolder = path.dirname(ts.getDefaultLibFilePath({}));

function describe(entry, node) {
  for (const { name } of node.members ?? node.body?.statements ?? []) {
    if (name && ts.isIdentifier(name)) entry.members.add(name.text);
  }
  for (const clause of node.heritageClauses ?? []) {
    for (const { expression } of clause.types) entry.bases.add(expression.getText());
  }
}

function readLibraries() {
  const globals = new Map();
  const entryOf = ({ text }) =>
    globals.get(text) ?? globals.set(text, { bases: new Set(), members: new Set() }).get(text);

  function visit(statement) {
    if (ts.isVariableStatement(statement)) {
      for (const { name, type } of statement.declarationList.declarations) {
        const entry = entryOf(name);
        if (type && ts.isTypeLiteralNode(type)) describe(entry, type);
        else if (type) for (const [base] of type.getText().matchAll(/\b[A-Z]\w+/g)) entry.bases.add(base);
        entry.bases.delete(name.text);
      }
    } else if (statement.name?.text === "global") {
      statement.body.statements.forEach(visit);
    } else if (statement.name) {
      describe(entryOf(statement.name), statement);
    }
  }

  for (const file of fs
    .readdirSync(libraryFolder)
    .filter((name) => /^lib\.(?!scripthost).*\.d\.ts$/.test(name))) {
    const text = fs.readFileSync(path.join(libraryFolder, file), "utf8");
    ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true).statements.forEach(visit);
  }
  return globals;
}

// After an upgrade of TypeScript, `npm test -- --update` writes the table again.
test("the table of built-ins lists what TypeScript's libraries declare", async () => {
  const spell = (names) => [...names].sort().join(" ");
  const rows = [...readLibraries()]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, { bases, members }]) => [name, `${spell(bases)}|${spell(members)}`]);

  await expect(`${JSON.stringify(Object.fromEntries(rows), null, 2)}\n`).toMatchFileSnapshot(
    "../../src/resolve/built-ins.json",
  );
});
