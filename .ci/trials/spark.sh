# shellcheck shell=bash disable=SC2154 # The variables are those of common.sh.
# A standalone Spark cluster on loopback, started by class name from the jars that Maven fetched.

spark_jar=jmetal-stm-spark/target/stm-spark.jar
export SPARK_HOME=${TRIAL_SPARK_HOME:-$PWD/jmetal-stm-spark/target/spark}
export SPARK_SCALA_VERSION=2.13 SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1
export SPARK_LOCAL_DIRS=$work
spark_options=(
  -Dspark.driver.host=127.0.0.1 -Dspark.driver.bindAddress=127.0.0.1
  -Dspark.ui.enabled=false -Dspark.master.rest.enabled=false
  -Dspark.executor.memory=512m -Dspark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1
  "-Djava.io.tmpdir=$work"
)

# start_spark NAME CLASS ARGUMENT...
start_spark() {
  # shellcheck disable=SC2046,SC2086 # Both are lists of words.
  start "$1" "${JAVA_HOME:+$JAVA_HOME/bin/}java" $(grep '^--\|^-XX' jmetal-stm-spark/java-options) \
    $STM_JAVA_OPTS "${spark_options[@]}" -cp "$SPARK_HOME/jars/*" "org.apache.spark.deploy.$2" "${@:3}"
}

# The web pages of a master and a worker cannot be turned off. They get a free port on loopback.
start_master() {
  start_spark master master.Master --host 127.0.0.1 --port 0 --webui-port 0
  await logged master 'I have been elected leader'
  master=$(grep -o -m 1 'spark://127.0.0.1:[0-9]*' "$work/master.log")
}

start_worker() {
  start_spark "$1" worker.Worker --host 127.0.0.1 --webui-port 0 --cores 1 --memory 1g \
    --work-dir "$work/$1" "$master"
}

# One worker finishes a run of Troubled and sticks in the next. The other holds back until then,
# so the kill always comes midway and always takes a run with it.
trial_lost_worker() {
  rm -f "$SIGNAL"
  start_master
  TROUBLE=hang start_worker doomed
  local doomed=$pid
  TROUBLE='wait' start_worker survivor
  await logged doomed 'Successfully registered'
  await logged survivor 'Successfully registered'

  STM_JAVA_OPTS="$STM_JAVA_OPTS ${spark_options[*]}" \
    start_study spark --spark "$master"
  await test -s "$SIGNAL"
  grep -q ' true$' "$SIGNAL" || fail "the fast mode has not reached the executor"
  await more_records_than spark 0
  local kept
  kept=$(records spark)
  kill_9 "$doomed"
  expect_exit 0
  expect_line spark 'Lost executor'
  expect_kept spark "$kept"
  expect_undisturbed spark
  pass "Spark, with one of two workers killed midway"
}

# Here the user's problem is a folder of classes, not a jar.
trial_spark_submit() {
  start_spark submitted SparkSubmit --master "$master" "$spark_jar" \
    study .ci/trials/study.yaml --classpath "$work/classes" --out "$work/submitted"
  expect_exit 0
  [ "$(grep -c 'Registering app' "$work/master.log")" -eq 2 ] || fail "the cluster was not used"
  expect_undisturbed submitted
  pass "spark-submit"
}
