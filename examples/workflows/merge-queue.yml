# Copy this to .github/workflows/, and make `build` the required check.
name: CI

on:
  pull_request:
  merge_group: # a required check must run in the queue too
  push:
    branches: [main]

permissions: {}

jobs:
  build:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      checks: write # writes the check, and reads those of the base
    steps:
      - uses: actions/checkout@v7
        with: { persist-credentials: false }
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 21, cache: gradle }
      - uses: OWNER/ripple@v1
