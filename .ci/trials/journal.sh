# shellcheck shell=bash disable=SC2154 # The variables are those of common.sh.
# Single runs with a journal, which must end as undisturbed ones and repeat no recorded evaluation.

export CALLS=$work/calls
budget=600

# Each of these takes FOLDER [--journal FILE].
generational() { simulate moead-aoostm "$@"; }
steady_state() { simulate moead-ira "$@"; }
# shellcheck disable=SC2086 # It is a list of words.
parallel() { exec "${bin}java" $STM_JAVA_OPTS -cp "$work/classes:jmetal-stm-experiments/target/stm.jar" Simulator "$@"; }

simulate() {
  exec scripts/stm run --algorithm "$1" --problem Simulator --argument 5 --classpath "$work/classes" \
    --population 30 --evaluations $budget --out "${@:2}"
}

rows() { { tail -n +2 "$journal" 2>/dev/null || true; } | wc -l; }
has_rows() { [ "$(rows)" -ge "$1" ] || ended "$pid"; }

# resume RUN [MILLISECONDS A CALL]
resume() {
  : >"$CALLS"
  recorded=$(rows)
  STM_JAVA_OPTS="$STM_JAVA_OPTS -Dpause=${2:-0}" start "$1" "$1" "$work/$1" --journal "$journal"
}

# expect_lost MOST: since the run was resumed, at most so many calls have left no row.
expect_lost() {
  local lost=$(($(wc -c <"$CALLS") - ($(rows) - recorded)))
  ((lost >= 0 && lost <= $1)) || fail "$lost calls left no row in $journal"
}

finish() {
  resume "$1"
  expect_exit 0
  expect_lost 0
  [ "$(rows)" -eq $budget ] || fail "$journal has $(rows) rows"
  diff -r "$work/$1-undisturbed" "$work/$1" >&2 || fail "$1 differs from the undisturbed run"
}

# trial_journal RUN EVALUATIONS-AT-ONCE
trial_journal() {
  start "$1" "$1" "$work/$1-undisturbed"
  expect_exit 0
  journal=$work/$1.csv
  local moment
  for moment in 5 130 260 400; do
    resume "$1" $((4 * $2))
    await has_rows "$moment"
    kill_9 "$pid"
    (($(rows) >= moment && $(rows) < budget)) || fail "the kill did not come midway"
    expect_lost "$2"
  done
  finish "$1"
  pass "kill -9 at four moments of a journalled run: $1"
}

trial_stopped_run() {
  rm -r "$work/steady_state"
  journal=$work/stopped.csv
  resume steady_state 4
  await has_rows 100
  kill -TERM "$pid"
  expect_exit 143
  expect_lost 1
  [ "$(wc -l <"$work/steady_state/FUN-partial.csv")" -eq 30 ] || fail "no population was written"
  finish steady_state
  pass "a run that is asked to stop"
}

# Needs the disk that trial_disk has mounted.
trial_full_journal() {
  [ -n "$mounted" ] || return 0
  rm -r "${mounted:?}"/* "$work/generational"
  mount -o remount,size=32k "$mounted"
  journal=$mounted/journal.csv
  resume generational
  expect_exit 1
  expect_line generational 'No space left'
  expect_lost 1
  mount -o remount,size=1m "$mounted"
  finish generational
  pass "a journal on a disk that fills"
}
