# Grades a class on four runners at once. It is for the instructor's private
# repository, which holds the course in course/ and the hand-ins in class.zip.
name: Grade the class

on:
  workflow_dispatch:
    inputs:
      checkpoint:
        description: The homework to grade
        required: true

permissions:
  contents: read

env:
  # Name a release here: parts from different versions do not merge.
  PINSGRADE: github.com/pinsgrade/pinsgrade/cmd/pinsgrade@latest

jobs:
  part:
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-go@v6
        with: {go-version: "1.26", cache: false}
      - uses: actions/setup-java@v5
        with: {distribution: temurin, java-version: "25"}
      - run: go install "$PINSGRADE"
      # Status 3 still leaves results, and the merge reports who has no grade.
      - run: pinsgrade course --class class.zip --checkpoint "$CHECKPOINT" --shard "$SHARD" --out part || test $? = 3
        env:
          CHECKPOINT: ${{ inputs.checkpoint }}
          SHARD: ${{ matrix.shard }}/${{ strategy.job-total }}
      - uses: actions/upload-artifact@v4
        with:
          name: part-${{ matrix.shard }}
          path: part/results.json

  merge:
    needs: part
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/setup-go@v6
        with: {go-version: "1.26", cache: false}
      - run: go install "$PINSGRADE"
      - uses: actions/download-artifact@v5
        with:
          pattern: part-*
      - run: pinsgrade merge part-* --report html,csv
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: grades
          path: pinsgrade-out
