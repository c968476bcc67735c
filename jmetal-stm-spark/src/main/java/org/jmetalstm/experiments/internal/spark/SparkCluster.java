package org.jmetalstm.experiments.internal.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.jmetalstm.experiments.internal.execution.Cluster;
import org.jmetalstm.experiments.internal.execution.RemoteJob;
import org.jmetalstm.experiments.internal.execution.StudyStoppedException;
import org.jmetalstm.experiments.internal.support.FastMode;

/** A Spark application in which every run is a job of one task. */
final class SparkCluster implements Cluster {

  private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";

  /**
   * Spark repeats a task whose executor is lost, and says this when it gives up. Under {@code
   * excludeOnFailure} it has a capital, and the cause is on the next line.
   */
  private static final Pattern TASK_GIVEN_UP =
      Pattern.compile("most recent failure:\\s*(.*)", Pattern.CASE_INSENSITIVE);

  private final JavaSparkContext spark;
  private final ShippedJars jars;

  private SparkCluster(JavaSparkContext spark, ShippedJars jars) {
    this.spark = spark;
    this.jars = jars;
  }

  static Cluster connect(String master, String name, List<Path> classPath) throws IOException {
    List<Path> shipped = new ArrayList<>(classPath);
    if (!Boolean.getBoolean("SPARK_SUBMIT")) {
      shipped.add(ShippedJars.ownJar());
    }
    ShippedJars jars = ShippedJars.of(shipped);
    JavaSparkContext spark;
    try {
      spark = new JavaSparkContext(configuration(master, name));
    } catch (Exception e) { // Scala throws checked exceptions without declaring them.
      jars.delete();
      throw new IllegalArgumentException(
          "Spark could not start with the master " + master + ": " + firstLine(e), e);
    }
    jars.files().forEach(jar -> spark.addJar(jar.toUri().toString()));
    return new SparkCluster(spark, jars);
  }

  private static SparkConf configuration(String master, String name) {
    SparkConf configuration =
        new SparkConf()
            .setMaster(master)
            .setAppName(name)
            // Spark then answers with the number of its cores. Jobs of one task have no other use
            // for it.
            .remove("spark.default.parallelism")
            .setIfMissing("spark.log.level", "WARN")
            .setIfMissing("spark.ui.showConsoleProgress", "false");
    if (FastMode.isOn()) {
      configuration.set(
          EXECUTOR_OPTIONS,
          configuration.get(EXECUTOR_OPTIONS, "") + " -D" + FastMode.PROPERTY + "=true");
    }
    return configuration;
  }

  @Override
  public int cores() {
    return spark.sc().isStopped() ? 0 : spark.defaultParallelism();
  }

  @Override
  public byte[] perform(String title, byte[] job) throws ExecutionException {
    try {
      spark.setJobDescription(title);
      // A fixed call site spares Spark a walk through the stack for each step of each job.
      spark.setCallSite(title);
      return spark.parallelize(List.of(job), 1).map(new Perform()).collect().get(0);
    } catch (Exception e) { // Scala throws checked exceptions without declaring them.
      Optional<String> cause = causeOfFailedTask(String.valueOf(e.getMessage()));
      if (cause.isPresent()) {
        throw new ExecutionException("Spark gave up on the run: " + cause.get(), e);
      }
      throw new StudyStoppedException("Spark has stopped: " + firstLine(e), e);
    }
  }

  @Override
  public void close() {
    spark.close();
    jars.delete();
  }

  /** Empty if the message is about more than one task. */
  static Optional<String> causeOfFailedTask(String message) {
    return TASK_GIVEN_UP.matcher(message).results().findFirst().map(found -> found.group(1));
  }

  private static String firstLine(Exception e) {
    return String.valueOf(e.getMessage()).lines().findFirst().orElse(e.toString());
  }

  /** What an executor does. */
  private static final class Perform implements Function<byte[], byte[]> {
    private static final long serialVersionUID = 1L;

    @Override
    public byte[] call(byte[] job) {
      return RemoteJob.perform(job);
    }
  }
}
