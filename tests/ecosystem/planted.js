import fs from "node:fs";
import path from "node:path";

import { documentsOf } from "../corpus/fetching.js";

const INVENTED = "plantedNameQz";

/** The plugin warns only once of each package, so the warnings of the whole run count. */
const warnings = [];
process.removeAllListeners("warning").on("warning", ({ message }) => warnings.push(message));

function nameIn(folder) {
  const manifest = ["package.json", "deno.json"].map((file) => path.join(folder, file)).find(fs.existsSync);
  try {
    return manifest && JSON.parse(fs.readFileSync(manifest, "utf8")).name;
  } catch {
    return undefined;
  }
}

/** The named packages that hold a page. */
function packagesWithPages(project) {
  const packages = new Map();
  for (const page of documentsOf(project)) {
    let folder = path.dirname(page);
    while (folder !== project.root && !nameIn(folder)) folder = path.dirname(folder);
    if (nameIn(folder)) packages.set(folder, nameIn(folder));
  }
  return packages;
}

/** Lints a README with an invented import in each package that has pages. Each is `reported`, `warned` or `missed`. */
export async function plantImports(project, { lint }) {
  const results = [];
  for (const [folder, name] of packagesWithPages(project)) {
    const reports = lint(
      `\`\`\`js\nimport { ${INVENTED} } from "${name}";\n\`\`\`\n`,
      path.join(folder, "README.md"),
    );
    // Node hands a warning to its listeners after the current task.
    await new Promise(setImmediate);
    const isWarned = warnings.some(
      (message) => message.includes(`"${name}"`) || message.includes(`"${name}/`),
    );
    results.push({ name, outcome: reports.length > 0 ? "reported" : isWarned ? "warned" : "missed" });
  }
  return results;
}
