export const messages = {
  removed: "`{{name}}` is gone from `{{file}}`, and the code has it nowhere now. {{advice}}",
  lostMember: "`{{owner}}` in `{{file}}` has no `{{name}}` any more. {{advice}}",
  lostExport: "No entry point exports `{{name}}` any more, so readers cannot import it. {{advice}}",
  lostString: "`{{name}}` is gone from `{{file}}`, and the code takes it nowhere now. {{advice}}",
  lostPackage: "The project has no package `{{name}}` any more. {{advice}}",
  lostPath: "`{{name}}` leads to no file any more, so this import fails. {{advice}}",
  elsewhere: "{{change}}, but the docs still say it {{places}}. {{advice}}",
  useName: "Write `{{name}}`.",
};

export type MessageId = keyof typeof messages;
