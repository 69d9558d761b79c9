import type { Finding } from "../../lint/reporting.js";

export const messages = {
  unexpected: "{{Reader}} cannot parse this type at `{{token}}`, so the type is lost. {{advice}}",
  unfinished: "This type ends too soon, so {{reader}} cannot parse it. {{advice}}",
  namepath:
    "{{Reader}} cannot parse the namepath `{{name}}`, so the type is lost. Write a dotted name or an `import()` type.",
  typescriptOnly:
    "JSDoc cannot parse {{construct}}, so it rejects this tag. Write the type in Closure's syntax, or add a plugin that reads TypeScript's.",
  typeArguments:
    "`{{name}}` takes {{expected}}, not {{actual}}, so the type is `any`. Correct the arguments.",
  write: "Write `{{text}}`.",
};

export type Report = Finding<keyof typeof messages>;
