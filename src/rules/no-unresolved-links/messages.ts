import type { Finding } from "../../lint/reporting.js";

export const messages = {
  unknownName: "`{{name}}` is neither in scope nor a top-level name of the project. {{advice}}",
  labelBeforeUrl:
    "The first word of a link is its target, so this one is dead. Put the URL first: `{{text}}`.",
  misspeltInTag: "Nothing declares `{{name}}`, so {{cost}}. {{advice}}",
  unknownModule: "The project has no module `{{name}}`. {{advice}}",
  unknownMember: "`{{owner}}` has no `{{name}}`. {{advice}}",
  staticMember:
    "`{{name}}` is static, so `{{separator}}` does not find it and the link is dead. Write `{{owner}}.{{name}}`.",
  notInScope: "`{{name}}` is not in scope in this file, so editors cannot follow the link. {{advice}}",
  unpublished:
    "`{{name}}` is {{reason}}, so this link is dead in the published documentation. Publish it, or put it in backticks.",
  unknownReplacement: "There is no `{{path}}`, so readers cannot follow this advice. {{advice}}",
  unknownInProse: "`{{owner}}` has no `{{name}}`, so this sentence misleads. {{advice}}",
  unknownFile: "There is no file `{{name}}`, so the link is dead. {{advice}}",
  unclosed: "This link has no closing brace, so it swallows the text after it. Add `}`.",
  empty: "This link has no target, so it leads nowhere. Name one, or put the text in backticks.",
  notALink: "Tools show `{{written}}` as plain text, not as a link. Write `{{link}}`.",
  nothingToInherit:
    "{{reason}}, so `@{{title}}` inherits nothing. Write the description, or name its source.",
  useName: "Write `{{name}}`.",
  addImport: "Add `{{statement}}`.",
  close: "Close the link after `{{target}}`.",
};

export type Report = Finding<keyof typeof messages>;
