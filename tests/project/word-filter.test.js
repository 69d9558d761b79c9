import fc from "fast-check";
import { expect, test } from "vitest";

import { WordFilter } from "../../src/project/search/word-filter.ts";
import { seeded } from "../support/arbitraries.js";

const word = fc.stringMatching(/^[\w$äß名]{1,12}$/);
const separator = fc.constantFrom(" ", "\n", ".", "(", "，", "\u00a0");

test("a word filter never denies a word of its text", () => {
  fc.assert(
    fc.property(fc.array(word, { minLength: 1 }), separator, (words, between) => {
      const filter = new WordFilter(words.join(between));
      expect(words.filter((one) => !WordFilter.testFor(one)(filter))).toEqual([]);
    }),
    seeded(200),
  );
});

test("a word filter denies nearly all other words, parts of its own included", () => {
  const numbered = (stem) => Array.from({ length: 1000 }, (_, index) => `${stem}${index}`);
  const filter = new WordFilter(numbered("export const openDoor").join(" = 1;\n"));
  const admitted = numbered("Door").filter((one) => WordFilter.testFor(one)(filter));
  expect(admitted.length).toBeLessThan(30);
});
