# Copy this to .github/workflows/ in your compiler's repository.
name: Grade

on: push

permissions:
  contents: write # for the badges; without them, "read" is enough

concurrency: grade-${{ github.ref }}

jobs:
  grade:
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v5

      # Leave this out if your compiler is not in Java.
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 25

      - uses: pinsgrade/pinsgrade@main
        with:
          checkpoint: lex # the homework that you are working on
          publish-badges: ${{ github.ref_name == github.event.repository.default_branch }}

      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: report
          path: pinsgrade-out
