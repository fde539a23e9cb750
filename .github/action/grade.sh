#!/usr/bin/env bash
# The grading step of action.yml, whose inputs it finds in the environment.
set -euo pipefail

# Commits the badges as the whole of the branch "badges", and touches neither
# the working tree nor the index.
publish_badges() {
  local parent=() tree commit
  local -x GIT_INDEX_FILE=$RUNNER_TEMP/badges.index
  local -x GIT_AUTHOR_NAME=pinsgrade GIT_AUTHOR_EMAIL='' GIT_COMMITTER_NAME=pinsgrade GIT_COMMITTER_EMAIL=''
  rm -f "$GIT_INDEX_FILE"
  git --work-tree="$OUT/badges" add --all --force
  tree=$(git write-tree)
  if git fetch --quiet origin refs/heads/badges 2>/dev/null; then
    [[ $tree != "$(git rev-parse 'FETCH_HEAD^{tree}')" ]] || return 0
    parent=(-p FETCH_HEAD)
  fi
  commit=$(git commit-tree "${parent[@]+"${parent[@]}"}" -m "Badges of $GITHUB_SHA" "$tree")
  git push --quiet origin "$commit:refs/heads/badges"
}

args=(--out="$OUT" --report="html,junit,markdown,badges")
[[ -z $SUBMISSION ]] || args+=(--submission="$SUBMISSION")
[[ -z $CHECKPOINT ]] || args+=(--checkpoint="$CHECKPOINT")
[[ -z $PROFILE ]] || args+=(--profile="$PROFILE")
[[ -z $MIN_SCORE ]] || args+=(--min-score="$MIN_SCORE")
while IFS= read -r suite; do
  [[ -z $suite ]] || args+=("$suite")
done <<<"$SUITES"

status=0
rm -f "$OUT/summary.md"
"$RUNNER_TEMP/pinsgrade" "${args[@]}" || status=$?
if [[ -f $OUT/summary.md ]]; then
  cat "$OUT/summary.md" >>"$GITHUB_STEP_SUMMARY"
fi
# Above 1 there is no score, and the earlier badges stand.
if [[ $PUBLISH_BADGES == true ]] && ((status <= 1)); then
  publish_badges
fi
exit "$status"
