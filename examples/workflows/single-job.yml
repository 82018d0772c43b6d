# Copy this to .github/workflows/, and make `build` the required check.
name: CI

on:
  pull_request:
  push:
    branches: [main]

permissions: {}

jobs:
  build:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      checks: write # writes the check, and looks at the checks of earlier commits
    steps:
      - uses: actions/checkout@v7
        with: { persist-credentials: false }
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 21, cache: gradle }
      - uses: OWNER/ripple@v1
