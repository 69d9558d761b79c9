import { fetchSources } from "./fetching.js";

/** Published packages that serve as test input, each with the folder that holds its sources. */
export const PACKAGES = {
  eslint: { spec: "eslint@10.17.0", sources: "lib" },
  mongoose: { spec: "mongoose@9.13.6", sources: "lib" },
  ol: { spec: "ol@10.11.0", sources: "." },
  webpack: { spec: "webpack@5.113.0", sources: "lib" },
  "webpack-closure": { spec: "webpack@5.75.0", sources: "lib" },
  three: { spec: "three@0.187.0", sources: "src" },
  rxjs: { spec: "rxjs@7.8.2", sources: "src" },
  "puppeteer-core": { spec: "puppeteer-core@24.43.1", sources: "src" },
  effect: { spec: "effect@4.2.1", sources: "src" },
  tone: { spec: "tone@15.5.44", sources: "Tone" },
  fabric: { spec: "fabric@7.4.0", sources: "src" },
  mongodb: { spec: "mongodb@7.10.1", sources: "src" },
  "discord.js": { spec: "discord.js@14.21.0", sources: "src" },
  cesium: { spec: "@cesium/engine@24.0.0", sources: "Source" },
};

export function fetchPackage(name) {
  const origin = PACKAGES[name];
  if (!origin) throw new Error(`Unknown package "${name}". Choose from ${Object.keys(PACKAGES).join(", ")}.`);
  return { name, ...origin, ...fetchSources(origin) };
}

/** The packages named on the command line, or else `defaults`. */
export function chosenPackages(defaults) {
  const names = process.argv.slice(2).filter((argument) => !argument.startsWith("--"));
  return (names.length > 0 ? names : defaults).map(fetchPackage);
}
