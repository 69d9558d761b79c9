import type { Finding } from "../../lint/reporting.js";

export const messages = {
  unknownName: "`{{name}}` is declared nowhere in the project, so {{cost}}. {{advice}}",
  templateOutOfScope:
    "The `@template {{name}}` of this file belongs to other code, so {{cost}}. Declare it in this block too.",
  unknownMember: "`{{owner}}` has no `{{name}}`, so {{cost}}. {{advice}}",
  unknownFile: "There is no file `{{name}}`, so its types are lost. {{advice}}",
  unknownModule: "The project has no module `{{name}}`, so {{cost}}. {{advice}}",
  unknownThrown: "`{{name}}` is declared nowhere in the project, so callers cannot catch it. {{advice}}",
  misspeltType: "There is no type `{{name}}`. {{advice}}",
  notInScope: "`{{name}}` is not in scope in this file, so the type is `any`. {{advice}}",
  hiddenByDom:
    "{{Reader}} takes `{{name}}` for the DOM's, not for the one in `{{specifier}}`. Import it, or write `globalThis.{{name}}`.",
  malformedImport: "{{Reader}} cannot parse this `@import`, so all its names are lost. {{advice}}",
  unusedImport: "No comment in this file uses `{{name}}`. Remove it from the `@import`.",
  useName: "Write `{{name}}`.",
  addImport: "Add `{{statement}}`.",
};

export type Report = Finding<keyof typeof messages>;
