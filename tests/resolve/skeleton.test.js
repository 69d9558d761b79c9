import { expect, test } from "vitest";

import { withoutMethodBodies } from "../../src/project/skeleton.ts";
import { deadLinksIn } from "../support/links.js";

const lines = (...texts) => texts.join("\n");

test.each(["\n", "\r\n"])("a method loses its body and a constructor keeps it, with %j", (lineEnd) => {
  const head = ["class Door {", "\tconstructor() {", "\t\tthis.a = 1;", "\t}", "\tstatic async open(a) {"];
  const body = ["", "\t\tif (a) {", "\t\t\tb();", "\t\t}"];
  const tail = ["\t}", "}"];
  const skeleton = withoutMethodBodies([...head, ...body, ...tail].join(lineEnd));
  expect(skeleton.split(/\r?\n/)).toEqual([...head, ...tail]);
});

test.each(
  Object.entries({
    "a body that ends on its last line": lines(
      "export class Door {",
      "  open() {",
      "    work(); }",
      "}",
      "export class Gate {",
      "  lift() {",
      "  }",
      "  shut() {}",
      "}",
    ),
    "a brace in a template": lines(
      "export class Door {",
      "  paint() {",
      "    return `",
      "  }",
      "  shut() {",
      "    `;",
      "  }",
      "  open() {}",
      "}",
    ),
    "a brace in a comment": lines(
      "export class Door {",
      "  open() {",
      "    /*",
      "  }",
      "  shut() {",
      "    */",
      "  }",
      "}",
    ),
    "a member that only a method sets": lines(
      "export class Door {",
      "  a() {",
      "    this.open = 1;",
      "  }",
      "}",
    ),
  }),
)("%s changes no verdict", (_, door) => {
  const code = "/** {@link Door#open} {@link Door#shut} */";
  expect(deadLinksIn({ files: { "door.js": door }, code })).toEqual(["shut"]);
});
