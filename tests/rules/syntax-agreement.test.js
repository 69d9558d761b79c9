import fc from "fast-check";
import { afterAll, expect, test } from "vitest";

import plugin from "../../src/index.ts";
import { anyType, mutated, seeded } from "../support/arbitraries.js";
import { syntaxErrorCountOf } from "../support/code-shape.js";
import { createLinter } from "../support/linter.js";
import { createProject, removeProject } from "../support/temporary-project.js";

const cwd = createProject({});
afterAll(() => removeProject(cwd));
const { lint } = createLinter(plugin, {
  settings: { "jsdoc-integrity": { dialect: "typescript" } },
  cwd,
  rules: { "no-invalid-types": [{ ignore: ["type-arguments"] }], "no-quoted-qualified-names": [] },
});

/**
 * Where a tag or its braces end is a question for other rules. A private name or an odd `import()` is an
 * error of the checker.
 */
const staysInItsBraces = (type) =>
  !/[@\r\n\u2028]|\*\/|\/[/*]|(?<!\w)#|import\((?!"[^"]*"\))/.test(type) && hasBalancedBraces(type);

function hasBalancedBraces(type) {
  let depth = 0;
  for (const [token] of type.matchAll(/"[^"\\]*"|'[^'\\]*'|`[^`\\]*`|[{}"'`]/g)) {
    if (token === "{") depth++;
    else if (token.length === 1 && (token !== "}" || --depth < 0)) return false;
  }
  return depth === 0;
}

test("a mutated type is reported only if TypeScript 6 rejects it, and nearly always then", () => {
  const counts = { rejected: 0, missed: 0 };
  fc.assert(
    fc.property(mutated(anyType).filter(staysInItsBraces), (type) => {
      const code = `/** @type {${type}} */\nlet a;`;
      const isReported = lint(code).length > 0;
      const isRejected = syntaxErrorCountOf(code) > 0;
      counts.rejected += Number(isRejected);
      counts.missed += Number(isRejected && !isReported);
      return isRejected || !isReported;
    }),
    seeded(2500),
  );
  expect(counts.rejected).toBeGreaterThan(1000);
  expect(counts.missed / counts.rejected).toBeLessThan(0.01);
});
