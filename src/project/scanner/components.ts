const COMPONENT = /\.(?:vue|svelte|astro|g[jt]s)$/;
const COMMENT_OR_SCRIPT = /<!--|<script(?=[\s>])(?:"[^"]{0,1000}"|'[^']{0,1000}'|[^"'<>]){0,1000}>/gi;
const SCRIPT_END = /<\/script\s*>/gi;
const NO_MARKUP =
  /<!--[^]*?(?:-->|$)|\{\s*\/\*[^]*?(?:\*\/|$)|<script(?=[\s>])(?![^>]{0,1000}\/>)[^]*?(?:<\/script\s*>|$)/gi;
const FRONT_MATTER = /^\s*---\r?\n([^]*?)\r?\n---/;

/** Whether a file mixes its scripts with markup. */
export function isComponent(file: string): boolean {
  return COMPONENT.test(file);
}

/** The code of a file without the markup around it. Offsets are not kept. */
export function scriptsIn(file: string, text: string): string {
  if (!isComponent(file)) return text;
  // Glimmer has its templates inside the script, where an expression or a member of a class could stand.
  if (/\.g[jt]s$/.test(file)) {
    return text
      .split("</template>")
      .map((part) => part.split("<template>", 1)[0])
      .join("0\n");
  }
  const [matter = "", code] = (file.endsWith(".astro") ? FRONT_MATTER.exec(text) : undefined) ?? [];
  return [code, ...scriptElementsIn(text, matter.length)].join("\n;\n");
}

/** The markup of a component, without its scripts and comments. */
export function markupIn(file: string, text: string): string {
  const parts = /\.g[jt]s$/.test(file)
    ? text.split("</template>").map((part) => part.split("<template>")[1] ?? "")
    : [text.replace(file.endsWith(".astro") ? FRONT_MATTER : "", "")];
  return parts.join(" ").replace(NO_MARKUP, " ");
}

/** As in HTML, a `<script>` in a comment or inside a script opens nothing. */
function* scriptElementsIn(text: string, start: number): Generator<string> {
  for (let position = start; position >= 0;) {
    COMMENT_OR_SCRIPT.lastIndex = position;
    const opener = COMMENT_OR_SCRIPT.exec(text)?.[0];
    if (opener === undefined) return;
    position = SCRIPT_END.lastIndex = COMMENT_OR_SCRIPT.lastIndex;
    if (opener === "<!--") position = text.indexOf("-->", position);
    else if (!opener.endsWith("/>")) {
      const end = SCRIPT_END.exec(text)?.index ?? -1;
      if (end >= 0) yield text.slice(position, end);
      position = end;
    }
  }
}
