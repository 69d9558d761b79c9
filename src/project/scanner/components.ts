const COMPONENT = /\.(?:vue|svelte|astro|g[jt]s)$/;
const SCRIPT_START = /<script\b(?:"[^"]{0,1000}"|'[^']{0,1000}'|[^"'<>]){0,1000}>/gi;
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
  const scripts = text
    .split(/<\/script\s*>/i)
    .slice(0, -1)
    .map((part) => part.split(SCRIPT_START).at(-1));
  return [file.endsWith(".astro") ? FRONT_MATTER.exec(text)?.[1] : "", ...scripts].join("\n;\n");
}
