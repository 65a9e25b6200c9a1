packages:
  - packages/*
  - packages/adapter-otel/test/sdk-3
  - bench
  - examples
  - tooling

# Tests may import any package by its public name without adding a cycle to the build graph.
publicHoistPattern:
  - teelog
  - "@teelog/*"

onlyBuiltDependencies:
  - esbuild
