import type { Finding } from "../../lint/reporting.js";

export const messages = {
  missingParent:
    "No tag declares `{{path}}`, so {{reader}} cannot place {{members}}. Declare it as `{object}` first.",
  laterParent:
    "`{{owner}}` comes after its members, so {{reader}} cannot place {{members}}. Move them under it.",
  endedList:
    "`{{ender}}` ends the members of `{{owner}}`, so {{reader}} drops {{members}}. Keep the members together.",
  atWord:
    "{{Reader}} reads `{{ender}}` as a tag that ends the members of `{{owner}}`, and drops {{members}}. Put it in backticks.",
  tagInFence:
    "{{Reader6}} reads `{{ender}}` as a tag even here, and drops {{members}} from `{{owner}}`. Move the code below the members.",
  parentForm: "{{Reader}} nests no members under {{type}}, so it {{fate}}. Write `{{form}}`.",
  closedParent:
    "{{Reader}} nests no members under {{type}}, so it {{fate}}. Write the members of `{{owner}}` into its type, or use `object`.",
  brokenType:
    "{{Reader}} cannot parse this type, so it misreads the name after it and drops {{members}}. Correct the type.",
  strayDot: "{{Reader}} reads the name here as `{{path}}`, so the type goes nowhere. {{cure}}",
  missingArrayMark:
    "`{{owner}}` is an array, so {{reader}} puts {{members}} on its elements. Write `{{owner}}[]` in the path.",
  strayArrayType:
    "The type makes `{{owner}}` an array, but the code takes {{members}} from it directly. Write `{{form}}`.",
  strayArrayMark:
    "`{{owner}}` is not an array, so {{reader}} ignores the `[]` in {{members}}. Write `object[]`, or drop the `[]`.",
  declareParent: "Declare `{{path}}`.",
  useParent: "Put them under `{{path}}`.",
  useType: "Write `{{form}}`.",
  inlineMembers: "Write the members into the type.",
  moveMembers: "Move the members above `{{ender}}`.",
  quoteWord: "Put `{{ender}}` in backticks.",
  dropArrayMark: "Drop the `[]`.",
};

export type Report = Finding<keyof typeof messages>;
