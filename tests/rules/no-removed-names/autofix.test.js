import fc from "fast-check";
import { expect, test } from "vitest";

import { align } from "../../../src/rules/no-removed-names/alignment.ts";
import { seeded } from "../../support/arbitraries.js";
import { change, fence } from "./change.js";

const fixed = (before, after, page) =>
  change({ "a.js": before, "a.md": page }, { "a.js": after }, { autofix: true }).fix("a.md");

test("it writes the successor in prose, in code and in both tags of an element", () => {
  const page = `\`Shelf\` MAX\\_SIZE\n\n${fence("<Shelf>{MAX_SIZE}</Shelf>", "jsx")}`;
  const source = "export function Shelf() {}\nexport const MAX_SIZE = 1;";
  const renamed = (text) => text.replaceAll("Shelf", "Rack").replaceAll("SIZE", "BULK");
  expect(fixed(source, renamed(source), page)).toBe(renamed(page));
});

test("it writes nothing if two files disagree", () => {
  const source = (name) => `export function ${name}() {}`;
  const project = change(
    { "a.js": source("heatUp"), "b.js": source("heatUp"), "a.md": "`heatUp`" },
    { "a.js": source("warmUp"), "b.js": source("fireUp") },
    { autofix: true },
  );
  expect(project.fix("a.md")).toBe("`heatUp`");
});

test("a name that the file already had is no successor", () => {
  const source = (name) => `export function warmUp() {}\nexport const run = () => ${name}();\n`;
  expect(fixed(`${source("heatUp")}export function heatUp(a) {}`, source("warmUp"), "`heatUp`")).toBe(
    "`heatUp`",
  );
});

test("thousands of renames in one file each get their own successor", () => {
  const each = (write) => Array.from({ length: 3000 }, (_, index) => write(index)).join("\n");
  const source = (verb) => each((index) => `export function ${verb}Step${index}() {}`);
  const page = (verb) => each((index) => `- \`${verb}Step${index}\``);
  const project = change(
    { "a.js": source("heat"), "a.md": page("heat") },
    { "a.js": source("warm") },
    { autofix: true },
  );
  expect(project.lint("a.js")).toHaveLength(3000);
  expect(project.fix("a.md")).toBe(page("warm"));
});

test("a diff keeps equal items in order, and all that an insertion left", () => {
  const lists = fc.array(fc.integer({ max: 3000, min: 0 }).map(String), { maxLength: 2500, size: "max" });
  fc.assert(
    fc.property(lists, fc.integer({ min: 2, max: 9 }), (before, step) => {
      const after = before.flatMap((item, index) => (index % step === 0 ? ["new", item] : item));
      const kept = [...align(before, after)];
      expect(kept.filter((index) => index >= 0)).toEqual(before.map((_, index) => index));
      expect(kept.map((index) => before[index] ?? "new")).toEqual(after);
    }),
    seeded(30),
  );
});
