import type { Finding } from "../../lint/reporting.js";

export const messages = {
  missingParent:
    "No tag declares `{{path}}`, so {{reader}} cannot place {{members}}. Declare it as `{object}` first.",
  laterParent:
    "`{{owner}}` comes after its members, so {{reader}} cannot place {{members}}. Move them under it.",
  endedList:
    "`{{ender}}` ends the members of `{{owner}}`, so TypeScript drops {{members}}. Keep the members together.",
  atWord:
    "TypeScript reads `{{ender}}` as a tag that ends the members of `{{owner}}`, and drops {{members}}. Put it in backticks.",
  tagInFence:
    "TypeScript 6 reads `{{ender}}` as a tag even here, and drops {{members}} from `{{owner}}`. Move the code below the members.",
  parentForm:
    "TypeScript nests no members under {{type}}, so `{{owner}}` loses {{members}}. Write `{{form}}`.",
  closedParent:
    "TypeScript nests no members under {{type}}, so `{{owner}}` loses {{members}}. Write them into the type, or use `object`.",
  brokenType:
    "TypeScript cannot parse this type, so it misreads the name after it and drops {{members}}. Correct the type.",
  strayDot: "TypeScript reads the name here as `{{path}}`, so the type goes nowhere. {{cure}}",
  missingArrayMark:
    "`{{owner}}` is an array, so TypeScript puts {{members}} on its elements. Write `{{owner}}[]` in the path.",
  strayArrayMark:
    "`{{owner}}` is not an array, so TypeScript ignores the `[]` in {{members}}. Write `object[]`, or drop the `[]`.",
  declareParent: "Declare `{{path}}`.",
  useParent: "Put them under `{{path}}`.",
  useType: "Write `{{form}}`.",
  inlineMembers: "Write the members into the type.",
  moveMembers: "Move the members above `{{ender}}`.",
  quoteWord: "Put `{{ender}}` in backticks.",
  dropArrayMark: "Drop the `[]`.",
};

export type Report = Finding<keyof typeof messages>;
