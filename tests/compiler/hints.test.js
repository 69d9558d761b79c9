// What the rules say about editors and emitted declarations, which no type shows.
import path from "node:path";

import ts from "typescript";
import { expect, test } from "vitest";

import plugin from "../../src/index.ts";
import { createLinter } from "../support/linter.js";
import { withProject } from "../support/temporary-project.js";

const OPTIONS = { declaration: true, stripInternal: true, noLib: true, module: ts.ModuleKind.Preserve };
const OVERLOAD = "export function f(a: 1): void;\n";
const IMPLEMENTATION = "export function f(a: any) {}";
const DEPRECATED = "/** @deprecated */";

/** Gives what `ask` learns from TypeScript 6 about `main.ts`, and whether the plugin reports that file. */
function judge(code, ask) {
  const files = {
    "tsconfig.json": '{ "compilerOptions": { "stripInternal": true } }',
    "main.ts": code,
    "use.ts": 'import { f } from "./main";\nf(1);',
  };
  return withProject(files, (cwd) => {
    const [main, use] = ["main.ts", "use.ts"].map((file) => path.join(cwd, file));
    const service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => OPTIONS,
      getScriptFileNames: () => [main, use],
      getScriptVersion: () => "",
      getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(ts.sys.readFile(file) ?? ""),
      getDefaultLibFileName: () => "",
    });
    return {
      works: ask(service, main, use),
      isReported: createLinter(plugin, { cwd }).lint(code, "main.ts").length > 0,
    };
  });
}

const marksUse = (service, _, use) =>
  service.getSuggestionDiagnostics(use).some(({ reportsDeprecated }) => reportsDeprecated);
const isEmitted = (service, main) =>
  service.getEmitOutput(main, true).outputFiles[0].text.includes("function f");
const showsWholeText = (service, _, use) =>
  ts
    .displayPartsToString(
      service.getQuickInfoAtPosition(use, 'import { f } from "./main";\n'.length).documentation,
    )
    .endsWith("first.");

test.each([
  [
    "@deprecated on an implementation",
    marksUse,
    `${OVERLOAD}${DEPRECATED}\n${IMPLEMENTATION}`,
    `${DEPRECATED}\n${OVERLOAD}${IMPLEMENTATION}`,
  ],
  [
    "@deprecated above an export list",
    marksUse,
    `function g(a: 1) {}\n${DEPRECATED}\nexport { g as f };`,
    `function g(a: 1) {}\nexport { ${DEPRECATED} g as f };`,
  ],
  [
    "a misspelt @deprecated",
    marksUse,
    `/** @deprected */\n${IMPLEMENTATION}`,
    `${DEPRECATED}\n${IMPLEMENTATION}`,
  ],
  [
    "a block after export",
    marksUse,
    `export ${DEPRECATED} function f(a: 1) {}`,
    `${DEPRECATED}\n${IMPLEMENTATION}`,
  ],
  [
    "@internal in a sentence",
    isEmitted,
    `/** Not the \`@internal\` one. */\n${IMPLEMENTATION}`,
    `/** Not the \`internal\` one. */\n${IMPLEMENTATION}`,
  ],
  [
    "an at-word",
    showsWholeText,
    `/** Run @acme/cli first. */\n${IMPLEMENTATION}`,
    `/** Run \`@acme/cli\` first. */\n${IMPLEMENTATION}`,
  ],
])("%s fails and is reported, and its cure works", (_, ask, bad, cured) => {
  expect(judge(bad, ask)).toEqual({ works: false, isReported: true });
  expect(judge(cured, ask)).toEqual({ works: true, isReported: false });
});
