import type { Finding } from "../../lint/reporting.js";

export const messages = {
  notDestructured:
    "The pattern takes no `{{name}}` from `{{owner}}`, so callers who follow this tag are ignored. {{advice}}",
  noSuchTypeParameter:
    "There is no type parameter `{{name}}` here, so this tag describes nothing. {{advice}}",
  unusedTemplate:
    "Nothing in this block or its function uses `{{name}}`, so it can only be `unknown`. Use it or remove it.",
  otherDefault:
    "The comment gives the default as `{{documented}}`, but the code has `{{actual}}`. Correct one of them.",
  otherDefaultInWords:
    "The sentence gives the default as `{{documented}}`, but the code has `{{actual}}`. Correct one of them.",
  otherOptionDefault:
    "The comment gives the default as `{{documented}}`, but the code that reads this option falls back on `{{actual}}`. Correct one of them.",
  typeExcludesDefault: "The default `{{actual}}` is no `{{type}}`. Correct the type or the default.",
  noSuchKey: "The type of `{{owner}}` has no `{{name}}`, so callers cannot pass it. {{advice}}",
  notRest:
    "`...` says that `{{name}}` takes any number of arguments, but it takes one. Remove the dots, or make it a rest parameter.",
  missingRest:
    "`{{name}}` is a rest parameter, so {{reader}} rejects `{{type}}` as its type. Write `...{{type}}`.",
  notOptional:
    "The brackets say that `{{name}}` is optional, but callers must pass it. Remove them, or make it optional.",
  returnsNothing:
    "The function returns nothing, so `@{{title}}` promises a value that callers do not get. Remove the tag, or return the value.",
  neverReturned: "The function only returns {{actual}}, never `{{type}}`. Correct the type.",
  notPromise: "An `async` function returns a promise, not `{{type}}`. Write `Promise<{{type}}>`.",
  notGenerator: "The function is no generator, so it yields nothing. Write `@returns`, or remove the tag.",
  notAsync:
    "The function is not `async` and returns no promise, so there is nothing to await. Remove the tag.",
  notStatic:
    "`{{name}}` belongs to instances, so readers will look for it in the wrong place. Remove the tag, or make it static.",
  otherBase: "The class extends `{{actual}}`, not `{{documented}}`. Correct the tag.",
  overridesNothing: "No base has a member `{{name}}`, so it overrides nothing. {{advice}}",
  write: "Write `{{text}}`.",
};

export type Report = Finding<keyof typeof messages>;
