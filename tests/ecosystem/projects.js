import fs from "node:fs";

import { fetchSources } from "../corpus/fetching.js";

/** Real projects at pinned commits, in four sorts. */
export const PROJECTS = JSON.parse(fs.readFileSync(new URL("projects.json", import.meta.url), "utf8"));

export function fetchProject(name) {
  const origin = PROJECTS[name];
  if (!origin) throw new Error(`Unknown project "${name}". Choose from ${Object.keys(PROJECTS).join(", ")}.`);
  return { name, ...origin, ...fetchSources(origin) };
}
