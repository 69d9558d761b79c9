import type { Edit } from "../../jsdoc/edits.js";
import type { Word } from "../../jsdoc/span.js";
import type { Finding } from "../../lint/reporting.js";

export const messages = {
  notExported: "`{{owner}}` exports no `{{name}}`, so this example fails. {{advice}}",
  noDefaultExport: "`{{owner}}` has no default export, so this example fails. {{advice}}",
  unknownSubpath: "`{{owner}}` has no entry point `{{name}}`, so this example fails. {{advice}}",
  unknownMember: "`{{owner}}` has no `{{name}}`, so this example fails. {{advice}}",
  notOnDefault: "`{{name}}` is not on the default export of `{{owner}}`, so this example fails. {{advice}}",
  notStatic: "Only instances of `{{owner}}` have `{{name}}`, so this example fails. {{advice}}",
  onlyStatic: "`{{name}}` is a static member of `{{owner}}`, so this example fails. {{advice}}",
  unknownMethod:
    "`{{name}}` occurs nowhere in the project's code, so this call on `{{owner}}` fails. {{advice}}",
  unknownClass: "The project has no `{{name}}`, so this example fails. {{advice}}",
  oldName: "The project has no `{{name}}`, which the examples of `{{owner}}` call in its place. {{advice}}",
  otherSubject:
    "This example of `{{owner}}` calls `{{name}}` instead, so it shows the wrong function. {{advice}}",
  unknownOption: "`{{owner}}` documents no option `{{name}}`, so this example misleads. {{advice}}",
  unknownKey: "The type `{{owner}}` has no `{{name}}`, so this example misleads. {{advice}}",
  unknownProp: "`{{owner}}` declares no prop `{{name}}`, so this example misleads. {{advice}}",
  unknownString: "`{{owner}}` does not take `{{name}}` here, so this example misleads. {{advice}}",
  extraArgument: "`{{owner}}` takes {{name}}, so it ignores this one. {{advice}}",
  missingToken: "This example does not parse, since a `{{name}}` is missing here. {{advice}}",
  useName: "Write `{{name}}`.",
  importByName: "Import `{{name}}` by name.",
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
  /** What the message says to do if no name is near. */
  readonly advice?: string;
  /** The edits that import it by name. */
  readonly importByName?: readonly Edit[] | undefined;
}
