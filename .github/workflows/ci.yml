name: CI

on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0 # The checks compare with the last release.
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          package-manager-cache: false
      - run: CHROMIUM="$(command -v google-chrome)" bash .ci/run
