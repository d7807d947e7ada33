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
    container: rust:bookworm
    strategy:
      fail-fast: false
      matrix:
        stage: [quick, features, msrv, cross, lint, emulators, benchmark, boards]
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run ${{ matrix.stage }}

  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run test
        shell: bash
