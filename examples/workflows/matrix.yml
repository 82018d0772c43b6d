# Copy this to .github/workflows/, and make `report` the required check.
name: CI

on:
  pull_request:
  push:
    branches: [main]

permissions: {}

jobs:
  plan:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      checks: read # tells whether the base is green
    outputs:
      matrix: ${{ steps.ripple.outputs.matrix }}
      has-shards: ${{ steps.ripple.outputs.has-shards }}
      report-needs-gradle: ${{ steps.ripple.outputs.report-needs-gradle }}
    steps:
      - uses: actions/checkout@v7
        with: { persist-credentials: false }
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 21, cache: gradle }
      - uses: OWNER/ripple@v1
        id: ripple
        with:
          mode: plan
          shards: 8 # a ceiling

  shard:
    needs: plan
    # Also after a compile error, which fails the plan job and leaves other modules to be tested.
    if: ${{ !cancelled() && needs.plan.outputs.has-shards == 'true' }}
    runs-on: ubuntu-latest
    permissions:
      contents: read
    strategy:
      fail-fast: false # a cancelled shard leaves no result
      matrix: ${{ fromJSON(needs.plan.outputs.matrix) }}
    steps:
      - uses: actions/checkout@v7
        with: { persist-credentials: false }
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 21, cache: gradle }
      - uses: OWNER/ripple@v1
        with:
          mode: run
          shard: ${{ matrix.shard }}

  report:
    needs: [plan, shard]
    if: always() # a skipped job would pass as a required check
    runs-on: ubuntu-latest
    permissions:
      contents: read
      checks: write
    steps:
      - uses: actions/checkout@v7
        with: { persist-credentials: false }
      - uses: actions/setup-java@v5
        if: needs.plan.outputs.report-needs-gradle == 'true'
        with: { distribution: temurin, java-version: 21, cache: gradle }
      - uses: OWNER/ripple@v1
        with:
          mode: report
          needs: ${{ toJSON(needs) }}
