name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  debian:
    runs-on: ubuntu-24.04
    container:
      image: debian:12
      # ThreadSanitizer has to switch address randomisation off, which the default profile forbids.
      options: --init --security-opt seccomp=unconfined
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run
      - uses: actions/upload-artifact@v4
        with:
          name: debian-package
          path: build/burnish_*.deb
          if-no-files-found: error
      - uses: actions/upload-artifact@v4
        with:
          name: linux-bundle
          path: build/burnish-*.tar.gz
          if-no-files-found: error

  windows:
    runs-on: ubuntu-24.04
    container:
      image: debian:12
      options: --init
    timeout-minutes: 120
    env:
      BURNISH_WINDOWS_PREFIX: /var/cache/burnish/windows/prefix
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: |
            /var/cache/burnish/windows/prefix
            /var/cache/burnish/windows/*/built
          key: windows-${{ hashFiles('packaging/windows/**') }}
      - run: ./run windows
      - uses: actions/upload-artifact@v4
        with:
          name: windows-zip
          path: build/burnish-*-windows-x86_64.zip
          if-no-files-found: error
      - run: ./run test-windows
