name: pinsgrade
description: Grade a compiler phase by phase, with a job summary, reports and badges.
branding: {icon: check-circle, color: green}

inputs:
  submission:
    description: The compiler's folder. If it is empty, the reference toolchain is graded.
    default: .
  suites:
    description: Files and folders of cases, one on each line. By default, those that come with pinsgrade.
    default: ""
  checkpoint:
    description: The homework to grade, from the course file. By default, every phase.
    default: ""
  profile:
    description: A file that says how to build and call the compiler.
    default: ""
  min-score:
    description: The per cent below which the step fails. By default, the checkpoint's pass mark, or 100.
    default: ""
  out:
    description: The folder for results.json, the HTML pages, junit.xml and the badges.
    default: pinsgrade-out
  publish-badges:
    description: If "true", commit the badges to the branch "badges". The job needs to write contents.
    default: "false"

runs:
  using: composite
  steps:
    # setup-go puts its Go first on the job's PATH and sets GOTOOLCHAIN. Both are
    # undone after the build, since a compiler in Go must be built with the job's own.
    - name: Note the job's Go
      id: own-go
      shell: bash
      run: |
        echo "root=$(GOTOOLCHAIN=local go env GOROOT 2>/dev/null)" >>"$GITHUB_OUTPUT"
        echo "toolchain=${GOTOOLCHAIN-}" >>"$GITHUB_OUTPUT"

    - uses: actions/setup-go@v6
      with:
        go-version-file: ${{ github.action_path }}/go.mod
        cache: false

    - name: Build pinsgrade
      shell: bash
      run: env -u GOROOT GOTOOLCHAIN=local go build -C "$GITHUB_ACTION_PATH" -buildvcs=false -o "$RUNNER_TEMP/pinsgrade" ./cmd/pinsgrade

    - name: Restore the job's Go
      if: ${{ always() }}
      shell: bash
      env:
        OWN_ROOT: ${{ steps.own-go.outputs.root }}
        OWN_TOOLCHAIN: ${{ steps.own-go.outputs.toolchain }}
      run: |
        [[ -z $OWN_ROOT ]] || echo "$OWN_ROOT/bin" >>"$GITHUB_PATH"
        echo "GOTOOLCHAIN=$OWN_TOOLCHAIN" >>"$GITHUB_ENV"

    # Inputs go through the environment, so that none is ever read as shell code.
    - name: Grade
      shell: bash
      env:
        SUBMISSION: ${{ inputs.submission }}
        SUITES: ${{ inputs.suites }}
        CHECKPOINT: ${{ inputs.checkpoint }}
        PROFILE: ${{ inputs.profile }}
        MIN_SCORE: ${{ inputs.min-score }}
        OUT: ${{ inputs.out }}
        PUBLISH_BADGES: ${{ inputs.publish-badges }}
      run: bash "$GITHUB_ACTION_PATH/.github/action/grade.sh"
