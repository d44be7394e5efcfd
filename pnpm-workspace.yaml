packages:
  - packages/*
  - apps/*

# One command works in a fresh clone: running any script installs first.
verifyDepsBeforeRun: install

allowBuilds:
  esbuild: false

# Packing a package restores the builds of its dependencies, which another pack must not be reading.
workspaceConcurrency: 1
