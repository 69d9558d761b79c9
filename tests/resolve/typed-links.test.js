import { afterAll, expect, test } from "vitest";

import { createLinkFinder } from "../support/links.js";
import { createProject, removeProject } from "../support/temporary-project.js";

const CODE = `import { Absent } from "absent";
import { Mixed } from "./mixed.js";
/** @property virtual */
class Tagged {}
type Flags = Record<"on" | "off", boolean>;
type Loose = Record<string, 1>;
const made = (() => ({ size: 1 }))();
class Failure extends Error {}
class Unseen extends Absent {}
/**
 * {@link Flags.on} {@link Flags.mapped} {@link made.size} {@link made.inferred}
 * {@link Array#at} {@link Array.isArray} {@link Array#builtIn} {@link Failure#message} {@link Failure#inherited}
 * {@link Loose.a} {@link Unseen#a} {@link Absent.a} {@link Ambient} {@link value.a} {@link Mixed#a} {@link Tagged#virtual.a}
 */
export function f<T>(value: T) {}
`;

const root = createProject({
  "main.ts": CODE,
  "mixed.js": "export class Mixed {}\nmixin(Mixed.prototype);",
  "node_modules/@types/ambient/index.d.ts": "interface Ambient {}",
  "tsconfig.json": '{ "compilerOptions": { "allowJs": true, "lib": ["es2023"], "types": ["ambient"] } }',
});
afterAll(() => removeProject(root));

test("syntax alone leaves mapped and inferred members, and those of built-ins, open", () => {
  expect(createLinkFinder(root)(CODE, "main.ts")).toEqual(["inherited"]);
});

test("a program settles them", () => {
  const languageOptions = { parserOptions: { project: true, tsconfigRootDir: root } };
  expect(createLinkFinder(root, { languageOptions })(CODE, "main.ts")).toEqual([
    "mapped",
    "inferred",
    "builtIn",
    "inherited",
  ]);
});
