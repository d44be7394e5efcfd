// The development tools need a later Node than the packages do, and fail obscurely on an earlier one.
import { readManifest, root } from "./support/workspace.js";
import { nodeComplaint } from "./support/node-range.js";

const complaint = nodeComplaint(process.versions.node, readManifest(root).engines.node);
if (complaint !== undefined) {
  console.error(complaint);
  process.exit(1);
}
