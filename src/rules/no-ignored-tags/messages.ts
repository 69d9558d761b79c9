import type { Finding } from "../../lint/reporting.js";

export const messages = {
  repeated: "`{{tag}}` is already documented, and only the first one counts. Remove or rename this one.",
  noSuchParameter: "The function has no parameter `{{name}}`, so this tag describes nothing. {{advice}}",
  notInOverload:
    "This overload has no parameter `{{name}}`, so editors show this tag for nothing. {{advice}}",
  destructuredKey:
    "`{{name}}` is a key of a destructured parameter, so this tag gives it no type. Write `options.{{name}}` under `@param {object} options`.",
  outOfPlace:
    "A destructured parameter takes the tag in its own place, so `{{name}}` does not describe it. Put the tags in the order of the parameters.",
  missingName: "This `@param` names no parameter, so it describes none. {{advice}}",
  linkBeforeName:
    "A link is no type, so {{reader}} does not look for a name after it. Write `@param {{name}}` and then the link.",
  overridden:
    "The `@type` above gives the whole signature, so callers never see the type of `{{tag}}`. Keep one of the two.",
  misspelt: "`@{{title}}` is not a tag, so tools ignore it. Write `@{{intended}}`.",
  deprecatesNothing: "`@deprecated` {{place}} marks no use as deprecated. Move it {{cure}}.",
  strayInternal:
    "With `stripInternal`, this word removes the declaration from the published types, even in a sentence. Drop the `@`.",
  cutsDescription:
    "{{Reader}} reads `{{word}}` as a tag, so editors end the description before it. Put it in backticks.",
  noBraces: "Without braces `{{type}}` is not read as a type. Write `{{braced}}`.",
  unclosedBrace: "This type has no closing brace, so the tag cannot be read as written. Add `}`.",
  wrongBracket:
    "This type ends in `{{bracket}}`, so the tag cannot be read as written. Write `}` in its place.",
  extraBrace: "This brace closes nothing, so the name after it is not read. Remove it.",
  swallowed:
    "{{Reader}} drops `@{{title}}` among the members of `{{owner}}`{{cost}}. Move it above `{{anchor}}`.",
  wrongNode: "{{Reader}} ignores `@{{title}}` on {{node}}. Move it to the code that it describes.",
  satisfiesOn6:
    "{{Reader6}} checks nothing for `@satisfies` above {{node}}. Move it to the value, with parentheses.",
  aboveOverload:
    "An overload takes only the tags under it, so this one is `(): any`. Move `@overload` above its tags.",
  typeUnderOverload:
    "An overload takes no `@type`, so this one is `(): any`. Write `@param` and `@returns` tags.",
  looseConstraint:
    "The constraint binds only `{{first}}`, not {{others}}. Give each name a `@template` of its own.",
  nameCutShort:
    "{{Reader}} stops reading the name at `{{separator}}`, so this declares `{{name}}`. Write `{{dotted}}`.",
  memberCutShort: "{{Reader}} reads this name only as far as `{{name}}`, without `{{rest}}`. {{cure}}",
  questionMark:
    "{{Reader}} does not read a `?` after a name, so `{{name}}` is not optional. Write `{{text}}`.",
  emptyTypedef:
    "`{{name}}` has neither a type nor members, so it is `any`. Write its type before its name, or add `@property` tags.",
  typeAfterName:
    "{{Reader}} reads no type after the name, so `{{type}}` is lost and `{{name}}` has only its `@{{title}}`. Write the whole type before the name.",
  namelessCallback: "{{Reader}} finds no name after `@callback`, so this declares no type. {{advice}}",
  notGeneric: "`{{name}}` takes no such type arguments, so {{reader}} rejects them. Remove them.",
  tooDeep:
    "This type nests more than {{limit}} levels deep, so it is not checked. Give its parts names with `@typedef`.",
  removeTag: "Remove the tag and keep its description.",
  removeType: "Remove the type.",
  removeArguments: "Remove the type arguments.",
  moveUp: "Move `@overload` above the tags.",
  moveToValue: "Move it to the value.",
  constrainAll: "Constrain every name.",
  constrainFirst: "Constrain only the first name.",
  write: "Write `{{text}}`.",
};

export type Report = Finding<keyof typeof messages>;
