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
    - uses: actions/setup-go@v6
      with:
        go-version-file: ${{ github.action_path }}/go.mod
        cache: false

    - name: Build pinsgrade
      shell: bash
      run: go build -C "$GITHUB_ACTION_PATH" -buildvcs=false -o "$RUNNER_TEMP/pinsgrade" ./cmd/pinsgrade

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
