import type { Word } from "../../jsdoc/span.js";
import type { Finding } from "../../lint/reporting.js";

export const messages = {
  notExported: "`{{owner}}` exports no `{{name}}`, so this example fails. {{advice}}",
  noDefaultExport: "`{{owner}}` has no default export, so this example fails. {{advice}}",
  unknownSubpath: "`{{owner}}` has no entry point `{{name}}`, so this example fails. {{advice}}",
  unknownMember: "`{{owner}}` has no `{{name}}`, so this example fails. {{advice}}",
  unknownMethod:
    "`{{name}}` occurs nowhere in the project's code, so this call on `{{owner}}` fails. {{advice}}",
  unknownClass: "The project has no `{{name}}`, so this example fails. {{advice}}",
  oldName: "The project has no `{{name}}`, which the examples of `{{owner}}` call in its place. {{advice}}",
  otherSubject:
    "This example of `{{owner}}` calls `{{name}}` instead, so it shows the wrong function. {{advice}}",
  unknownOption: "`{{owner}}` documents no option `{{name}}`, so this example misleads. {{advice}}",
  extraArgument: "`{{owner}}` takes {{name}}, so it ignores this one. {{advice}}",
  missingToken: "This example does not parse, since a `{{name}}` is missing here. {{advice}}",
  useName: "Write `{{name}}`.",
  addToken: "Add `{{name}}`.",
};

export type MessageId = keyof typeof messages;
export type Report = Finding<MessageId>;

/** Something in an example that is gone. The offsets count from the start of the example. */
export interface Fault {
  readonly messageId: MessageId;
  readonly at: Word;
  readonly owner: string;
  /** What the message calls it, if not the text at `at`. */
  readonly name?: string;
  /** Names of which it may be a misspelling. */
  readonly candidates?: () => Iterable<string>;
  /** The name that other evidence points to. */
  readonly meant?: string | undefined;
}
