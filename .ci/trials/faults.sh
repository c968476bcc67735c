# shellcheck shell=bash disable=SC2154 # The variables are those of common.sh.
# Faults on one machine, and Slurm's shards.

more_records_than() { [ "$(records "$1" | wc -l)" -gt "$2" ] || ended "$pid"; }

trial_kills() {
  local kept='' count
  for count in 0 5 11 18 26 35; do
    start_study killed --threads 2
    await more_records_than killed "$count"
    kill_9 "$pid"
    expect_kept killed "$kept"
    kept=$(records killed)
  done
  run_study killed
  expect_kept killed "$kept"
  expect_undisturbed killed
  pass "kill -9 at six moments"
}

trial_damage() {
  local cell=$work/damaged/data/moea-ad/DTLZ2-m3
  cp -R "$work/undisturbed" "$work/damaged"
  truncate -s 100 "$cell/FUN0.csv" "$cell/RUN1.json" "$cell/SCORES2.json"
  sed -i '1s/0/1/' "$cell/VAR3.csv"
  run_study damaged
  expect_line damaged '33 stored, 3 to do'
  expect_undisturbed damaged
  pass "cut and edited files"
}

trial_two_commands() {
  start_study shared --threads 1
  local first=$pid
  run_study shared --threads 1
  expect_exit 0 "$first"
  expect_undisturbed shared
  pass "two commands on one folder"
}

trial_bad_problem() {
  TROUBLE=throw,hang start_study troubled --threads 1 --time-limit 3
  expect_exit 1
  expect_line troubled 'the simulator is down'
  expect_line troubled 'passed its time limit'
  rm -f "$SIGNAL"
  run_study troubled
  expect_undisturbed troubled
  pass "a problem that throws, and one that hangs and ignores interruption"
}

trial_disk() {
  mkdir "$work/disk"
  if ! mount -t tmpfs -o size=200k stm-trial "$work/disk" 2>/dev/null; then
    echo "skipped: a full disk and an unwritable folder, which need the right to mount"
    return
  fi
  mounted=$work/disk
  start_study disk/full --wait-for-disk 0
  expect_exit 1
  expect_line full 'No space left'
  local kept
  kept=$(records disk)
  [ -n "$kept" ] || fail "the disk was full before the first run"

  mount -o remount,ro "$mounted"
  start_study disk/full
  expect_exit 2
  expect_line full 'cannot write to the folder'

  mount -o remount,rw,size=400k "$mounted"
  start_study disk/full --wait-for-disk "$patience"
  await logged full 'Finished runs wait in memory'
  mount -o remount,size=8m "$mounted"
  expect_exit 0
  expect_kept disk "$kept"
  expect_undisturbed disk/full
  pass "a full disk and an unwritable folder"
}

trial_interrupt() {
  TROUBLE=hang start_study interrupted --threads 1
  await test -s "$SIGNAL"
  local kept
  kept=$(records interrupted)
  kill -TERM "$pid"
  expect_exit 143
  expect_line interrupted 'repeat the command to go on'
  rm -f "$SIGNAL"
  run_study interrupted
  expect_kept interrupted "$kept"
  expect_undisturbed interrupted
  pass "a study that is asked to stop"
}

trial_slurm() {
  local here
  here=$(realpath --relative-to=. "$work")
  mkdir -p "$work/another/folder"
  STM_JAVA_OPTS='-XX:TieredStopAtLevel=1 -XX:MaxRAM=256g -XX:+PrintCommandLineFlags' \
    PATH=$PWD/.ci/trials:$PATH SBATCH_LOG=$work/sbatch.log start slurm \
    scripts/stm-slurm 3 --comment="it's a trial" --array=1-3%2 --mem=1024 --export=NONE \
    --chdir="$work/another/folder" --clusters=first,second -- \
    study --top-up .ci/trials/study.yaml --classpath "$here/problem.jar" --out "$here/on slurm"
  expect_exit 0
  expect_line sbatch "^--comment=it's a trial$"
  expect_line sbatch '^--dependency=afterany:41$'
  expect_line sbatch '^--clusters=second$'
  [ "$(grep -e --array "$work/sbatch.log")" = --array=1-3%2 ] || fail "the array is not as asked"
  expect_line slurm "MaxHeapSize=$((512 * 1024 * 1024)) "
  expect_line slurm 'shard 3/3 has'
  expect_undisturbed 'on slurm'
  pass "Slurm's script, with three shards writing to one folder"
}
