import { expect, test } from "vitest";

import { withProject } from "../support/temporary-project.js";
import { compare, updated, WALL } from "./baseline.js";
import { findContradictions } from "./judge.js";

test("a wall needs a reason", () => {
  const counts = { "a/few": WALL, "a/many": WALL + 1, "a/known": WALL + 1 };
  const rows = compare(counts, { counts: { "a/gone": 1 }, walls: { "a/known": "They are true." } });
  expect(rows.filter((row) => row.isUnexplained).map(({ kind }) => kind)).toEqual(["a/many"]);
  expect(rows).toContainEqual(expect.objectContaining({ kind: "a/gone", count: 0, before: 1 }));
});

test("an update keeps the kinds that did not run, and drops the reason for a wall that fell", () => {
  const entry = { counts: { "a/x": 30, "b/x": 30 }, walls: { "a/x": "Old.", "b/x": "Kept." } };
  expect(updated({ "a/x": 1 }, entry, (kind) => kind.startsWith("a/"))).toEqual({
    counts: { "a/x": 1, "b/x": 30 },
    walls: { "b/x": "Kept." },
  });
});

test("the compiler contradicts the denial of what exists, and no other", () => {
  const code = `import { Door } from "./door.js";
/** {@link Door.open} {@link Door.shut} \`Door.lock\` \`Door.slam\`
 * @type {Door | Gone | import("./door.js") | import("./gone.js")} */
export let a;`;
  const denials = [
    ["unknownMember", "open", "shut", "lock", "slam"],
    ["unknownName", "Door |", "Gone"],
    ["unknownFile", '"./door.js")', '"./gone.js")'],
  ].flatMap(([messageId, ...texts]) =>
    texts.map((text) => {
      const name = text.replace(/ \|$|\)$/, "");
      return {
        messageId,
        name,
        file: "main.js",
        range: [code.indexOf(text), code.indexOf(text) + name.length],
      };
    }),
  );
  const files = { "main.js": code, "door.js": "export class Door { open() {} lock() {} }" };
  const found = withProject(files, (root) => findContradictions({ root, files: [] }, denials));
  expect(found.map(({ name }) => name)).toEqual(["open", "lock", "Door", '"./door.js"']);
});
