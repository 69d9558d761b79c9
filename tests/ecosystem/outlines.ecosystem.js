import { expect, test } from "vitest";

import { contradictionsOfOutline } from "../support/outlines.js";
import { fetchProject, PROJECTS } from "./projects.js";

test.each(Object.keys(PROJECTS))("every outline of %s agrees with the parse of its file", (name) => {
  const { files } = fetchProject(name);
  expect(files).not.toEqual([]);
  expect(files.flatMap(contradictionsOfOutline)).toEqual([]);
});
