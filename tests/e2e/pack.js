import fs from "node:fs";
import path from "node:path";

import { createProject, removeProject } from "../support/temporary-project.js";
import { CHECKOUT, npm } from "./installation.js";

/** Packs the checkout once for all end-to-end tests. */
export default function setup({ provide }) {
  const folder = createProject({});
  npm(CHECKOUT, "pack", "--pack-destination", folder);
  provide(
    "tarball",
    path.join(
      folder,
      fs.readdirSync(folder).find((name) => name.endsWith(".tgz")),
    ),
  );
  return () => removeProject(folder);
}
