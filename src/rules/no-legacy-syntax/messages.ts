import type { Finding } from "../../lint/reporting.js";

export const messages = {
  closureFunction:
    "TypeScript 7 cannot parse a Closure function type, and reads it as `Function`. Write an arrow type.",
  bareQuestionMark: "TypeScript 7 cannot parse a bare `?`. Write `any`.",
  nullableArrow: "TypeScript 7 cannot parse `?` before an arrow type. Put the arrow type in parentheses.",
  namepath:
    "TypeScript 7 cannot parse the namepath `{{name}}` as a type. Write an `import()` type or a dotted name.",
  valueAsType: "`{{name}}` is a value, which TypeScript 7 rejects as a type. Write `typeof {{name}}`.",
  namelessTypedef:
    "TypeScript 7 does not name a `@typedef` after the next declaration. Write its name in the tag.",
  enum: "TypeScript 7 ignores `@enum`, so the name is no longer a type. Declare the type with `@typedef`.",
  constructorFunction:
    "TypeScript 7 has no constructor functions, so instances of this one are `any`. Rewrite it as a class.",
  overload:
    "TypeScript 7 drops `@overload` on {{node}}, without an error. Declare the function with `function`, or give it a `@type` with call signatures.",
  bareMember:
    "TypeScript 7 declares no member for a bare `{{member}};`, so its `@type` is lost. Declare a field, or assign a value.",
  chainedFunction:
    "TypeScript 7 does not carry `@{{title}}` through a chain of assignments, so the types are lost. Move the block directly before the function.",
  extendsOnVariable:
    "TypeScript 7 ignores `@extends` above a variable, so the type arguments of the base are lost. Move it directly before `class`.",
  typeInClass:
    "TypeScript 7 does not let a type in a class body see the class's `{{name}}`. Give this block its own `@template {{name}}`.",
  write: "Write `{{text}}`.",
};

export type Report = Finding<keyof typeof messages>;
