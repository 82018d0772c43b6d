name: CI

on:
  pull_request:
  push:
    branches: [main]
  workflow_call:

permissions: {}

defaults:
  run:
    shell: bash

jobs:
  checks:
    name: Lint, bundles, and tests on the assembled Gradle
    runs-on: ubuntu-latest
    timeout-minutes: 45
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with: { persist-credentials: false }
      - uses: actions/setup-node@48b55a011bda9f5d6aeb4c2d9c7362e8dae4041e # v6.4.0
        with: { node-version: 20, package-manager-cache: false }
      - uses: actions/setup-java@de7274f081f381c8f8158605e0321c36c376e2e6 # v6.0.1
        with: { distribution: temurin, java-version: 17 }
      - name: Allow the network namespace in which act runs the examples
        run: sudo sysctl --ignore --write kernel.apparmor_restrict_unprivileged_userns=0
      - run: bash .ci/run

  official:
    name: Gradle ${{ matrix.gradle }} on ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    permissions:
      contents: read
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        gradle: [7.6.6, 8.14.5, 9.9.3]
    env:
      # Other tests need plugins that are too new for Gradle 7, or a POSIX shell, signals and file modes.
      PORTABLE_ONLY: ${{ startsWith(matrix.gradle, '7.') || matrix.os == 'windows-latest' }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with: { persist-credentials: false }
      - uses: actions/setup-node@48b55a011bda9f5d6aeb4c2d9c7362e8dae4041e # v6.4.0
        with: { node-version: 24, package-manager-cache: false }
      # Gradle 9 needs 17 or later, and Gradle 7.6 runs on 19 at most.
      - uses: actions/setup-java@de7274f081f381c8f8158605e0321c36c376e2e6 # v6.0.1
        with: { distribution: temurin, java-version: 17 }
      - name: Download Gradle
        env:
          VERSION: ${{ matrix.gradle }}
        run: |
          cd "$RUNNER_TEMP"
          curl --fail --silent --show-error --location --retry 3 --output gradle.zip \
            "https://services.gradle.org/distributions/gradle-$VERSION-bin.zip"
          unzip -q gradle.zip
          mv "gradle-$VERSION" gradle
      - name: Run the action from this checkout, which has no node_modules yet
        uses: ./ # zizmor: ignore[self-repository] the checkout is what is under test
        with:
          directory: examples/shop
          gradle: ${{ runner.temp }}/gradle/bin/gradle${{ runner.os == 'Windows' && '.bat' || '' }}
          select: all
      - run: npm ci --no-audit --no-fund
      - name: Test
        env:
          RIPPLE_GRADLE_HOMES: ${{ runner.temp }}/gradle
        run: |
          if [ "$PORTABLE_ONLY" = true ]; then
            npm test -- main-path.test kotlin-dsl.test installed.test
          else
            npm test
          fi
