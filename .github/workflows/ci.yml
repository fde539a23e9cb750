name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0 # .ci/compatible needs the releases
      - uses: actions/setup-go@v6
        with:
          go-version-file: go.mod
      # Ubuntu's default leaves only the landlock tier, and the tests need both.
      - name: Allow user namespaces
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: .ci/run

  conformance:
    if: github.event_name == 'push'
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    concurrency: badges
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - uses: ./
        with:
          submission: ""
          suites: suites
          publish-badges: true
