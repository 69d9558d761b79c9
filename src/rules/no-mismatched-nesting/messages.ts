import type { Finding } from "../../lint/reporting.js";

export const messages = {
  wrongKind:
    "{{Reader}} ignores `{{tag}}` under `{{owner}}`, so `{{ownerName}}` has no `{{member}}`. Write `{{title}}`.",
  signatureUnderTypedef:
    "{{Reader}} ignores a signature under `@typedef`, so `{{name}}` takes any arguments. Write `@callback {{name}}`.",
  rewrite: "Write `{{text}}`.",
};

export type Report = Finding<keyof typeof messages>;
