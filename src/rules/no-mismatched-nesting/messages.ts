import type { Finding } from "../../lint/reporting.js";

export const messages = {
  wrongKind:
    "{{reader}} ignores `{{tag}}` under `{{owner}}`, so `{{ownerName}}` has no `{{member}}`. Write `{{title}}`.",
  signatureUnderTypedef:
    "TypeScript ignores a signature under `@typedef`, so `{{name}}` takes any arguments. Write `@callback {{name}}`.",
  rewrite: "Write `{{text}}`.",
};

export type Report = Finding<keyof typeof messages>;
