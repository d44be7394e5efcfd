import semver from "semver";

/** What to tell someone whose Node is outside the range, or nothing if it is inside. */
export function nodeComplaint(version, range) {
  if (semver.satisfies(version, range, { includePrerelease: true })) return undefined;
  return `The tests and the demo of sse need Node ${range}, and this is Node ${version}. Install a later one.`;
}
