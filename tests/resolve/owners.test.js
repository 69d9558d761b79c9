// A member is missing only from an owner that is surely the one meant, whatever is installed or built.
import { describe, expect, test } from "vitest";

import { doc, onFunction } from "../support/blocks.js";
import plugin from "../../src/index.ts";
import { git } from "../support/git.js";
import { createLinter } from "../support/linter.js";
import { RECOMMENDED, run } from "../support/project-run.js";
import { withProject } from "../support/temporary-project.js";

const json = JSON.stringify;
const typed = (type) => onFunction("a", `@param {${type}} a`);
const linked = (target, before = "") => `${before}/** {@link ${target}} */\nexport const a = 1;`;
const underlined = (code, files, file) => run(code, { files, file, dialect: "typescript" }).underlined;
const BROWSER = "export const browser = { runtime: {} };\nexport class Door { open() {} }";

test("a test's export stands for no global", () => {
  expect(underlined(typed("browser.tabs"), { "test/fake.js": BROWSER })).toEqual([]);
  expect(underlined(typed("browser.tabs"), { "src/real.js": BROWSER })).toEqual(["tabs"]);
});

describe.each([
  ["a dependency", { "package.json": json({ name: "demo", devDependencies: { "@types/webext": "1" } }) }],
  ["a config", { "jsconfig.json": json({ compilerOptions: { types: ["webext"] } }) }],
])("a package of types that %s asks for", (_, asking) => {
  const files = { ...asking, "shim.js": BROWSER };
  const code = `${typed("browser.tabs | Gone | Dooor")}\n${linked("Door#shut")}`;

  test("may declare any global while it is not installed", () => {
    expect(underlined(code, files)).toEqual(["Dooor", "shut"]);
  });

  test("hides nothing once it is", () => {
    const installed = { ...files, "node_modules/@types/webext/index.d.ts": "declare const other: 1;" };
    expect(underlined(code, installed)).toEqual(["tabs", "Gone", "Dooor", "shut"]);
  });
});

test("a scoped name in `types` counts as installed when its package in @types is", () => {
  const files = { "jsconfig.json": json({ compilerOptions: { types: ["@acme/webext"] } }) };
  const installed = { ...files, "node_modules/@types/acme__webext/index.d.ts": "declare class Tab {}" };
  expect(underlined(typed("Tab | Gone"), files)).toEqual([]);
  expect(underlined(typed("Tab | Gone"), installed)).toEqual(["Gone"]);
});

describe("the sources of a sibling win over", () => {
  const OLD = "export declare class Door { old(): void }";
  const workspace = (entry, files) => ({
    "package.json": json({ name: "root", workspaces: ["p/*"] }),
    "p/app/package.json": json({ name: "app" }),
    "p/core/package.json": json({ name: "core", types: entry }),
    "p/core/src/index.js": "export class Door { fresh() {} }",
    ...files,
  });
  const linkedIn = { "node_modules/core": { linkTo: "../p/core" } };
  const code = linked("Door#fresh} {@link Door#old", 'import { Door } from "core";\n');

  test.each([
    ["its dist", workspace("dist/index.d.ts", { ...linkedIn, "p/core/dist/index.d.ts": OLD })],
    [
      "a folder that git ignores",
      workspace("lib/index.d.ts", { ...linkedIn, "p/core/.gitignore": "lib", "p/core/lib/index.d.ts": OLD }),
    ],
    [
      "declarations beside them",
      workspace("src/index.d.ts", {
        ...linkedIn,
        "p/core/.gitignore": "*.d.ts",
        "p/core/src/index.d.ts": OLD,
      }),
    ],
    ["an installed release", workspace("src/index.js", { "node_modules/core/index.d.ts": OLD })],
  ])("%s", (_, files) => {
    expect(underlined(code, files, "p/app/main.js")).toEqual(["old"]);
  });

  test("but not over declarations that are committed though a pattern ignores them", () => {
    const files = workspace("src/index.d.ts", {
      ...linkedIn,
      ".gitignore": "*.d.ts",
      "p/core/src/index.d.ts": OLD,
    });
    withProject(files, (cwd) => {
      git(cwd, "init");
      git(cwd, "add", "--force", "p/core/src/index.d.ts");
      expect(createLinter(plugin, { cwd, rules: RECOMMENDED }).lint(code, "p/app/main.js")).toEqual([]);
    });
  });

  test("a bundle that leads to no source, which is then not read", () => {
    const manifest = json({ name: "core", exports: "./dist/bundle.js", source: "./unknown.js" });
    const files = workspace("", {
      ...linkedIn,
      "p/core/package.json": manifest,
      "p/core/dist/bundle.d.ts": OLD,
    });
    expect(underlined(code, files, "p/app/main.js")).toEqual([]);
  });
});

test("a dependency's global does not open the project's class of that name", () => {
  const files = {
    "target.js": "export class EventTarget {}",
    "node_modules/@types/kit/index.d.ts": "declare var EventTarget: unknown;",
  };
  expect(underlined(linked("EventTarget.gone"), files)).toEqual(["gone"]);
});

test("a relative import of the build is not read", () => {
  const code = linked("Door#fresh", 'import { Door } from "../dist/index.js";\n');
  expect(underlined(code, { "dist/index.js": "export class Door { old() {} }" }, "demo/main.js")).toEqual([]);
});

describe("a link", () => {
  const files = {
    "package.json": json({ name: "@acme/kiln", exports: "./src/index.js" }),
    "src/index.js": 'export { Oven } from "./oven.js";',
    "src/oven.js": "export class Oven { heat() {} [Symbol.dispose]() {} }",
  };

  test.each(["index.Oven", "kiln.Oven#heat", 'Oven."[dispose]"', "(Oven.heat:2)"])("finds %s", (target) => {
    expect(run(linked(target), { files, rules: ["no-unresolved-links"] }).underlined).toEqual([]);
  });

  test("with a selector is checked", () => {
    expect(run(linked("(Oven.cool:2)"), { files }).messages).toEqual([
      expect.stringMatching(/^`Oven` has no `cool`/),
    ]);
  });

  test("in the header of a file sees the members of its classes", () => {
    const code = `${doc("{@link heat} {@link cool}")}import "a";\nexport class Kiln { heat() {} }`;
    expect(underlined(code, {})).toEqual(["cool"]);
  });
});

test("what a wrapper sets on its argument is a member of that argument", () => {
  const files = {
    "acme.js": "function Acme() {}",
    "later.js": "(function ($) {\n  $.Later = class {};\n}(Acme));",
  };
  expect(underlined(typed("Acme.Later | Acme.Latter"), files)).toEqual(["Latter"]);
});

test("an app among the integration tests is no class of the project", () => {
  const code = `${doc("@example", "App.logout();")}export const a = 1;`;
  const reportsWith = (app) =>
    run(code, { files: { [app]: "export class App {}" }, rules: ["no-stale-examples"] }).underlined;
  expect(reportsWith("integration-tests/app.js")).toEqual([]);
  expect(reportsWith("src/app.js")).toEqual(["logout"]);
});

test("installed types of Node do not leave a class open that extends one of Node's", () => {
  const files = {
    "node_modules/@types/node/index.d.ts":
      'declare module "events" { class EventEmitter extends Unseen { newMethod(): void } }',
    "door.js": 'import { EventEmitter } from "node:events";\nexport class Door extends EventEmitter {}',
  };
  expect(underlined(linked("Door#vanish"), files)).toEqual(["vanish"]);
  expect(underlined(linked("Door#newMethod"), files)).toEqual([]);
});
