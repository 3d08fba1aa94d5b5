packages:
  - packages/*
  - examples/cars
  - examples/experiment
  - examples/penguins
  - examples/weather
  - examples/workers

# Lets `npm start` and `npm test` install on a fresh clone.
verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild
