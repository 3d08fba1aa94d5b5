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
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # The checks run the released families on the new core.
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: CHROMIUM="$(command -v google-chrome)" bash .ci/run
