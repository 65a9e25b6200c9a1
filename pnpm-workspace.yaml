packages:
  - packages/*
  - bench
  - examples
  - tooling

# Tests may import any package by its public name without adding a cycle to the build graph.
publicHoistPattern:
  - teelog
  - "@teelog/*"

onlyBuiltDependencies:
  - esbuild
