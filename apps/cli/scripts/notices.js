import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const packageFolder = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

/** The licence of each library that a bundle's inputs come from. Those licences ask to travel with the code. */
export function thirdPartyNotices(root, inputs) {
  const folders = new Set(inputs.flatMap((input) => packageFolder.exec(input)?.[0] ?? []));
  return [...folders]
    .map((folder) => notice(join(root, folder)))
    .sort()
    .join("\n\n");
}

function notice(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (licence === undefined) throw new Error(`${name} has no licence file, so it cannot be bundled`);
  return `==== ${name} ${version} ====\n\n${readFileSync(join(folder, licence), "utf8").trim()}\n`;
}
