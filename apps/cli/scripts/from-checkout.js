// What `pnpm sse` runs. A package script starts in the repository's root, but paths are meant from where the
// user stands. An installed `sse` must not do this: there, INIT_CWD belongs to somebody else's script.
if (process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);
await import("../bin/sse.js");
