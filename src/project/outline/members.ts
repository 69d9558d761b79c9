import { Tokens } from "../scanner/tokens.js";
import type { Declared } from "./facts.js";

const MODIFIERS = new Set(
  "abstract accessor async declare get override private protected public readonly set static".split(" "),
);
/** After one of these words, a line break does not end a member. */
const TYPE_OPERATORS = new Set(["as", "extends", "infer", "is", "keyof", "satisfies"]);

/** The class whose `this` a function has. */
export interface OutlinedReceiver {
  readonly owner: Declared;
  readonly isStatic: boolean;
}

export function addMember({ owner, isStatic }: OutlinedReceiver, name: string): void {
  (isStatic ? (owner.statics ??= []) : (owner.members ??= [])).push(name);
}

/** The parameters between the `<` at an index and its `>`. */
export function typeParametersAt(tokens: Tokens, start: number): Declared["typeParameters"] {
  const end = tokens.afterAngles(start) - 1;
  if (end < start) return undefined;
  const parameters: boolean[] = [];
  for (let at = start + 1; at < end; at = Math.max(tokens.after(at), tokens.afterAngles(at))) {
    if (at === start + 1 || tokens.is(at - 1, ",")) parameters.push(false);
    if (tokens.is(at, "=")) parameters[parameters.length - 1] = true;
  }
  return parameters.map((hasDefault) => ({ name: "", hasDefault }));
}

/** Reads what stands between the name of a class or an interface and its body, and returns the `{` of that. */
export function readHeritage(tokens: Tokens, start: number, owner: Declared): number | undefined {
  for (let at = start; at < tokens.length; at = Math.max(tokens.after(at), tokens.afterAngles(at))) {
    if (tokens.is(at, "{")) return at;
    // An anonymous class as a base has a body of its own, which this would take for the heir's.
    if (tokens.is(at, ";") || tokens.closes(at) || /^(?:class|interface)$/.test(tokens.word(at))) break;
    if (!tokens.is(at, ",") && !/^(?:extends|implements)$/.test(tokens.word(at))) continue;
    const path = tokens.pathStartingAt(at + 1);
    const isCalled = tokens.is(tokens.afterAngles(at + 2 * path.length), "(");
    if (path.length > 0 && !isCalled) (owner.bases ??= []).push(path);
  }
  return undefined;
}

/** Lists the members of a class or an interface. `onMethod` hears of the `{` of each method's body. */
export function readMembers(
  tokens: Tokens,
  body: number,
  owner: Declared,
  onMethod: (body: number, receiver: OutlinedReceiver) => void,
): void {
  const end = tokens.partner(body);
  for (let at = body + 1; at < end;) {
    const [key, isStatic] = skipModifiers(tokens, at);
    const name = tokens.key(key);
    const isMember =
      name !== undefined && !(name === "new" && owner.kind === "interface") && !tokens.is(key + 1, "{");
    // `A#b` is the only way to spell a private name, static or not.
    if (isMember) addMember({ owner, isStatic: isStatic && !tokens.is(key - 1, "#") }, name);
    if (name === "constructor" && tokens.is(key + 1, "(")) readParameterProperties(tokens, key + 1, owner);
    at = Math.max(at + 1, endOfMember(tokens, key, end));
    if (tokens.is(at - 1, "}")) {
      onMethod(tokens.partner(at - 1), { owner, isStatic: isStatic || name === "static" });
    }
  }
}

export function readEnumMembers(tokens: Tokens, body: number, owner: Declared): void {
  owner.members = tokens.itemsIn(body).flatMap((item) => tokens.key(item) ?? []);
}

/** Passes decorators and modifiers. It returns the token after them, and whether `static` is among them. */
export function skipModifiers(tokens: Tokens, start: number): [key: number, isStatic: boolean] {
  let isStatic = false;
  for (let at = start; ;) {
    if (tokens.is(at, "@")) {
      at += 1 + Math.max(0, 2 * tokens.pathStartingAt(at + 1).length - 1);
      if (tokens.is(at, "(")) at = tokens.after(at);
    } else if (
      tokens.is(at, "*") ||
      tokens.is(at, "#") ||
      (MODIFIERS.has(tokens.name(at)) && startsKey(tokens, at + 1))
    ) {
      isStatic ||= tokens.name(at) === "static";
      at++;
    } else return [at, isStatic];
  }
}

function startsKey(tokens: Tokens, index: number): boolean {
  return tokens.key(index) !== undefined || ["*", "#", "[", "@"].some((mark) => tokens.is(index, mark));
}

function readParameterProperties(tokens: Tokens, parameters: number, owner: Declared): void {
  for (const item of tokens.itemsIn(parameters)) {
    const [key] = skipModifiers(tokens, item);
    if (MODIFIERS.has(tokens.name(key - 1))) addMember({ owner, isStatic: false }, tokens.name(key));
  }
}

/** A member ends at a separator, after the body of a method, or at a line that starts another. */
function endOfMember(tokens: Tokens, key: number, limit: number): number {
  if (tokens.is(key, ";") || tokens.is(key, ",")) return key + 1;
  let hasValue = false;
  for (
    let at = Math.max(tokens.after(key), tokens.afterAngles(key));
    at < limit;
    at = Math.max(tokens.after(at), tokens.afterAngles(at))
  ) {
    if (tokens.is(at, ";") || tokens.is(at, ",")) return at + 1;
    hasValue ||= tokens.is(at, "=");
    const followsOperand = !TYPE_OPERATORS.has(tokens.word(at - 1)) && endsOperand(tokens, at - 1);
    if (tokens.is(at, "{") && followsOperand && !hasValue) return tokens.after(at);
    const mayStartMember =
      (tokens.key(at) !== undefined && !TYPE_OPERATORS.has(tokens.name(at))) ||
      tokens.is(at, "@") ||
      tokens.is(at, "#");
    if (mayStartMember && followsOperand && tokens.startsLine(at)) return at;
  }
  return limit;
}

function endsOperand(tokens: Tokens, index: number): boolean {
  return (
    tokens.endsValue(index) || tokens.closes(index) || tokens.is(index, ">") || tokens.name(index) === "void"
  );
}
