// The checks of `no-stale-examples` that follow declared types, and what is not the project's.
import { expect, test } from "vitest";

import { doc } from "../../support/blocks.js";
import { run } from "../../support/project-run.js";
import { forEachMark, testRule, TYPESCRIPT_FILE } from "../../support/rule-tester.js";

const example = (...lines) => ({
  ...TYPESCRIPT_FILE,
  code: `${doc("@example", "```tsx", ...lines, "```")}export const a = 1;\n`,
});
const using = (...lines) => example('import * as kiln from "kiln";', ...lines);
const stale = (id, ...lines) => ({ ...using(...lines), errors: forEachMark(lines.join(), id) });

testRule("no-stale-examples", {
  files: {
    "package.json": JSON.stringify({
      name: "kiln",
      type: "module",
      exports: { ".": { node: "./node.js", default: "./index.ts" }, "./oven": "./oven.ts" },
      browser: "./browser.js",
    }),
    "index.ts": ["oven", "views", "plain", "outside"]
      .map((name) => `export * from "./${name}.js";`)
      .join("\n"),
    "node.js": "export function onlyInNode() {}",
    "browser.js": "export function onlyInBrowsers() {}",
    "oven.ts": `export interface Settings { degrees: number; order?: Order | false; glaze?: { tone: "matt" } }
      export type Order = "rising" | "falling";
      type Soon = Oven | Promise<Oven>;
      export class Base { static both() {} }
      export class Oven extends Base { heat(degrees: number) {} both() {} static create(): Soon {} }
      export class Query { then() {} }
      export async function build(settings?: Settings): Promise<Oven> {}
      export function load<T>(): Promise<T> {}
      export function query(): Query {}
      export function sort(order: Order, hint?: Order | (string & {})) {}
      export function retry(): void;
      export function retry(times: number): void;
      export function retry(settings: Settings): void;
      export function retry(settings?: string | number | Settings) {}
      export default Oven;`,
    "views.tsx": `import React, { forwardRef, memo, type FC } from "react";
      import { forwardRef as ownRef } from "./own.js";
      interface Props { label: string; size?: "small" | "large" }
      export function Badge(props: Props) {}
      export const Kept = memo(Badge);
      export const Field = memo(forwardRef<HTMLElement, Props>((props, ref) => null));
      export const Inline = React.forwardRef((props: Props, ref) => null);
      export const Typed: FC<Props> = (props) => null;
      export class Old extends React.Component<Props> {}
      export const Own = ownRef<Props, { other: 1 }>(() => null);
      export function Box(props: Props & React.ComponentProps<"div">) {}`,
    "plain.js": `/** @returns {Promise<import("./oven.js").Oven>} */
      export async function order() {}
      /** @param {"hot" | 'cold'} mode */
      export function run(mode) {}`,
    "outside.ts": `import net from "node:net";
      import { type Client, open } from "remote";
      export function connect() { const socket = net.connect(1); return socket; }
      export const useSave = () => open();
      export const shared = open();
      export function client(): Client {}`,
    "node_modules/remote/index.d.ts":
      "export interface Client { known(): void }\nexport function open(): Client;",
  },
  valid: {
    "a promise, and what cannot be known of its result": using(
      "kiln.build().then((oven) => oven.heat(1));",
      "(await kiln.load()).anyMethod();",
      "(await kiln.query()).anyMethod();",
    ),
    "props that every element takes": using(
      '<kiln.Badge key="a" ref={b} data-c="d" {...rest} size="small" />;',
    ),
    "props that a library adds": using('<kiln.Box className="a" size="small" />;'),
    "a wrapper that is not React's": using('<kiln.Own label="a" />;'),
    "strings that fit, or stand for a choice": using('kiln.sort("rising", "any");', 'kiln.sort("...");'),
    "a name on both sides of a class": using(
      "kiln.Oven.both(); new kiln.Oven().both(); kiln.Oven.prototype.heat;",
    ),
    "values from a dependency or from Node": using(
      "kiln.connect().anyMethod();",
      "kiln.useSave().anyMethod();",
      "kiln.shared.anyMethod();",
      "kiln.client().anyMethod();",
    ),
    "names of other conditions": using("kiln.onlyInNode(); kiln.onlyInBrowsers();"),
    "the old half of broken code": example("// Before:", 'import { Gone } from "kiln";', "a: B = 1 2;"),
  },
  invalid: {
    "awaited results": stale(
      "unknownMember",
      "(await kiln.build()).«vanish»();",
      "(await kiln.order()).«vanish»();",
      "const oven = await kiln.Oven.create();",
      "oven.«vanish»();",
    ),
    "options among overloads and primitives": stale("unknownOption", "kiln.retry({ «minutes»: 1 });"),
    "a dynamic import": stale("notExported", 'const { «Vanished» } = await import("kiln");'),
    props: stale(
      "unknownProp",
      ...["Badge", "Kept", "Field", "Inline", "Typed", "Old"].map((name) => `<kiln.${name} «colour»="a" />;`),
    ),
    "elements side by side": stale(
      "unknownProp",
      'import { Badge } from "kiln";',
      '<Badge label="a" /> // Plain',
      '<Badge «colour»="a"></Badge>',
      "<Badge />",
    ),
    "annotated literals": stale(
      "unknownKey",
      'import type { Settings } from "kiln";',
      "const a: Settings = { «minutes»: 1 };",
      "const b = { glaze: { «layers»: 1 } } satisfies kiln.Settings;",
    ),
    strings: stale(
      "unknownString",
      'kiln.build({ order: "«sideways»" });',
      'kiln.run("«lukewarm»");',
      '<kiln.Badge size="«enormous»" />;',
      'const order: kiln.Order = "«sideways»";',
    ),
    "a slip in a string": {
      ...using('kiln.sort("«risign»");'),
      errors: [["unknownString", ["useName", { risign: "rising" }]]],
    },
    "a method on its class, which is not blamed for its arguments": stale(
      "notStatic",
      "kiln.Oven.«heat»(1, 2);",
    ),
    "a static on an instance": stale("onlyStatic", "new kiln.Oven().«create»();"),
    "a named export on the default one": {
      ...example('import Oven from "kiln/oven"; Oven.«build»();'),
      errors: [
        ["notOnDefault", ["importByName", { ' from "kiln/oven"; Oven.': ', { build } from "kiln/oven"; ' }]],
      ],
    },
    "a default import of a named export": {
      ...example('import «Oven» from "kiln";'),
      errors: [["noDefaultExport", ["importByName", { "import Oven": "import { Oven }" }]]],
    },
    "imports in broken code": {
      ...example(
        "import {",
        "  «Vanished»,",
        '} from "kiln"; // first',
        'const { «Lost» } = require("kiln");',
        "a: B = 1 2;",
      ),
      errors: ["notExported", "notExported"],
    },
    "remarks that only start like a label": stale(
      "unknownMember",
      "// Don't retry here, and handle the error",
      "new kiln.Oven().«vanish»();",
    ),
  },
});

test("a string's message lists the choices", () => {
  const code = `${doc("@example", 'sort("sideways");')}export function sort(order: "up" | "down") {}`;
  const [message] = run(code, { file: "main.ts", rules: ["no-stale-examples"] }).messages;
  expect(message).toContain("Write `up` or `down`.");
});
