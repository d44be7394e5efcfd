import { fileURLToPath } from "node:url";
import { build, preview } from "vite";

/** Builds the demo, and serves it on loopback from a subfolder, as a static host would. */
export default async function serve(project) {
  const root = fileURLToPath(new URL("..", import.meta.url));
  await build({ root, logLevel: "warn" });
  const server = await preview({ root, base: "/some/folder/", preview: { port: 0 } });
  project.provide("url", server.resolvedUrls.local[0]);
  return () => server.close();
}
