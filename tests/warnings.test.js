// Where a limit or an unreadable file switches a check off, nothing false is reported, and the user hears of it once.
import fs from "node:fs";
import path from "node:path";

import { expect, onTestFinished, test, vi } from "vitest";

import { extract } from "../src/declarations/extract.ts";
import plugin from "../src/index.ts";
import { LIMITS } from "../src/limits.ts";
import { doc } from "./support/blocks.js";
import { createLinkFinder } from "./support/links.js";
import { createLinter } from "./support/linter.js";
import { withProject } from "./support/temporary-project.js";
import { captureWarnings } from "./support/warnings.js";

const times = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join("\n");
const DEAD = "/** {@link Gone} */";
const INTO_DOOR = 'import { Door } from "./door.js";\n/** {@link Door#shut} */';
const door = (rest) => ({ "door.js": `export class Door {}\n${rest}` });
const example = (code) => `${doc("@example", code)}export function f() {}`;

/** For each limit: what passes it, the file that the warning names, and a lower limit if the real one takes long. */
const CASES = {
  typeNesting: { code: `/** @type {${"[".repeat(300)}1${"]".repeat(300)}} */\nlet a;`, reports: 1 },
  respelledNames: { code: `/** ${times(101, (n) => `{@link Gone${n}}`)} */`, reports: 101 },
  referenceDepth: {
    code: `class A0 {}\n${times(250, (n) => `class A${n + 1} extends A${n} {}`)}\n/** {@link A250#gone} */`,
  },
  searchedDeclarations: { code: "class A {}\nclass B extends A {}\n/** {@link B#gone} */", limit: 1 },
  overloads: { code: `/** @param b */\n${times(102, () => "function f(a);")}`, file: "main.ts" },
  neighbourBytes: { code: INTO_DOOR, files: door(" ".repeat(LIMITS.neighbourBytes)), names: "door.js" },
  parseMilliseconds: {
    code: INTO_DOOR,
    files: door(`a = ${"[".repeat(30_000)}${"]".repeat(30_000)};`),
    names: "door.js",
  },
  exampleLength: { code: example(`f(${"1, ".repeat(8000)});`) },
  exampleMilliseconds: { code: example(`f(${"[".repeat(9000)}${"]".repeat(9000)});`) },
  indexedBytes: { code: DEAD, files: door(" ".repeat(2000)), limit: 1000, names: "door.js" },
  projectFiles: {
    code: DEAD,
    files: { "a.js": "", "b.js": "", "c.js": "" },
    limit: 2,
    names: "jsdoc-integrity-",
  },
  ambientFiles: {
    code: DEAD,
    files: Object.fromEntries(["a", "b", "c"].map((name) => [`node_modules/@types/${name}/index.d.ts`, ""])),
    limit: 2,
    names: "index.d.ts",
  },
};

test.each(Object.entries(CASES))("passing %s is told once", (name, passing) => {
  const { code, files = {}, file = "main.js", names = file, limit = LIMITS[name], reports = 0 } = passing;
  const warnings = captureWarnings();
  const before = { ...LIMITS };
  onTestFinished(() => Object.assign(LIMITS, before));
  Object.assign(LIMITS, { [name]: limit });
  withProject(files, (cwd) => {
    const { lint } = createLinter(plugin, { cwd });
    expect(lint(code, file)).toHaveLength(reports);
    lint(code, file);
  });
  expect(warnings()).toEqual([expect.stringContaining(names)]);
});

test.each([
  ["readFileSync", "lib/door.js"],
  ["statSync", "lib/door.js"],
  ["readdirSync", "lib"],
])("a failure of %s makes %s unknown, but only while it lasts", (method, place) => {
  const warnings = captureWarnings();
  withProject({ "lib/door.js": "export class Door {}" }, (root) => {
    // File modes do not stop root, who often runs CI.
    const original = fs[method];
    const spy = vi.spyOn(fs, method).mockImplementation((file, ...rest) => {
      if (file === path.join(root, place)) throw Object.assign(new Error("Denied"), { code: "EACCES" });
      return original(file, ...rest);
    });
    onTestFinished(() => spy.mockRestore());
    const deadLinks = createLinkFinder(root);
    expect(deadLinks("/** {@link Door} {@link Gone} */")).toEqual([]);
    spy.mockRestore();
    expect(deadLinks("/** {@link Door} {@link Gone} */")).toEqual(["Gone"]);
  });
  expect(warnings()).toEqual([expect.stringContaining(`${path.normalize(place)} cannot be read`)]);
});

test("an exception in the walk of a tree is told as a bug, and not as deep nesting", () => {
  const warnings = captureWarnings();
  const program = { type: "Program", body: [{ type: "VariableDeclaration" }] };
  expect(extract({ file: "main.js", source: "", program, visitorKeys: {}, comments: [] })).toBeUndefined();
  expect(warnings()).toEqual([expect.stringMatching(/A bug in this plugin .*main\.js.*\nTypeError/)]);
});
