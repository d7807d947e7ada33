# Only calls the stages of .ci/run.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    # .ci/install needs Debian 12's packages.
    # The version is pinned here and below, so that a new lint cannot fail an unchanged commit.
    container: rust:1.95.0-bookworm
    strategy:
      fail-fast: false
      matrix:
        stage: [quick, features, msrv, cross, lint, emulators, benchmark, boards]
    steps:
      - uses: actions/checkout@v5
      - run: .ci/run ${{ matrix.stage }}

  # Users get a new Rust before the pins above are raised. This runs no lints, so only a real break fails it.
  stable:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - run: rustup update stable --no-self-update && rustup default stable
      - run: .ci/run test

  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v5
      - run: rustup default 1.95.0
      - run: .ci/run test
        shell: bash
