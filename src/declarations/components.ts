import { Declaration, type Scope } from "./declaration.js";

/** React's types and wrappers of components, each with the place of the props among its type arguments. */
const PLACE_OF_PROPS = new Map([
  ["Component", 0],
  ["ComponentType", 0],
  ["FC", 0],
  ["FunctionComponent", 0],
  ["PureComponent", 0],
  ["forwardRef", 1],
  ["memo", 0],
]);

/** Which type argument holds the props, if a path names one of these. Other libraries order theirs differently. */
export function placeOfProps(path: readonly string[] | undefined, scope: Scope): number | undefined {
  const place = PLACE_OF_PROPS.get(path?.at(-1) ?? "");
  const root = path?.[0];
  if (place === undefined || root === undefined) return undefined;
  const [declaration] = scope.lookUp(root) ?? [];
  const isReact = declaration ? /^p?react(?:\/|$)/.test(declaration.importedPackage ?? "") : root === "React";
  return isReact ? place : undefined;
}

/** A nameless function whose only parameter is of this type. */
export function componentTaking(props: Declaration): Declaration {
  const component = new Declaration("", "function");
  component.callable = { signatures: [{ parameters: [props], returns: undefined }] };
  return component;
}
