packages:
  - packages/*
  - apps/*

# One command works in a fresh clone: running any script installs first.
verifyDepsBeforeRun: install

allowBuilds:
  esbuild: false
