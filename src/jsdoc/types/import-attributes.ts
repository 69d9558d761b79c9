import type { TokenStream } from "./tokens.js";

/** Passes the braces of `{ "resolution-mode": "require" }`, or of `{ with: … }`, and returns the mode in them. */
export function readResolutionMode(tokens: TokenStream): "import" | "require" | undefined {
  const texts = Array.from({ length: tokens.groupLength() }, () => tokens.next().text.slice(1, -1));
  const key = texts.indexOf("resolution-mode");
  const value = key < 0 ? undefined : texts[key + 2];
  return value === "import" || value === "require" ? value : undefined;
}
