import type { Finding } from "../../lint/reporting.js";

export const messages = {
  notExported: "`{{owner}}` exports no `{{name}}`, so this example fails. {{advice}}",
  unknownMember: "`{{owner}}` has no `{{name}}`, so this example fails. {{advice}}",
  unknownOption: "`{{owner}}` documents no option `{{name}}`, so this example misleads. {{advice}}",
  useName: "Write `{{name}}`.",
};

export type MessageId = keyof typeof messages;
export type Report = Finding<MessageId>;
