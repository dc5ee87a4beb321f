packages:
  - packages/*
  - apps/*
  - tests/next/site

# Plain version ranges between our packages keep each manifest valid outside the workspace.
linkWorkspacePackages: true

# The build tools need Node 22 or later; the `node` devDependency supplies it.
nodeVersion: 24.21.0

allowBuilds:
  node: true
  esbuild: false
  better-sqlite3: false
  fs-ext-extra-prebuilt: false

minimumReleaseAgeExclude:
  - hono@4.13.28
