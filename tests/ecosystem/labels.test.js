import { expect, test } from "vitest";

import { judgeKinds, placeOf, sampleOf } from "./labels.js";
import { missingFrom } from "./setups.js";

const reportsOf = (count) =>
  Array.from({ length: count }, (_, line) => ({
    kind: "a/b",
    project: "p",
    file: "a.js",
    line,
    column: 1,
    isChecked: line % 2 === 0,
  }));

test("a sample keeps its reports when others go", () => {
  const all = reportsOf(100);
  const drawn = sampleOf(all).get("a/b");
  expect(drawn).toHaveLength(15);
  expect(sampleOf(all.filter((one) => one.line > 50 || drawn.includes(one))).get("a/b")).toEqual(drawn);
});

test.each([
  [10, 1, undefined, false],
  [10, 2, undefined, true],
  [10, 2, "It is the core of the product.", false],
  [9, 5, undefined, false],
])(
  "of %i labels, %i bad ones with the reason %j make a kind too noisy: %s",
  (count, bad, reason, isTooNoisy) => {
    const reports = reportsOf(count);
    const labels = Object.fromEntries(reports.map((one) => [placeOf(one), one.line >= bad || "An idiom."]));
    const [row] = judgeKinds(sampleOf(reports), { "a/b": labels }, { "a/b": reason });
    expect(row).toMatchObject({ isTooNoisy, unlabelled: [], checked: { all: 5 } });
  },
);

test("a report whose message changes counts as gone", () => {
  const report = { file: "a.js", range: [1, 2], message: "Old." };
  expect(missingFrom([{ ...report, message: "New." }], [report])).toEqual([report]);
  expect(missingFrom([{ ...report }], [report])).toEqual([]);
});
