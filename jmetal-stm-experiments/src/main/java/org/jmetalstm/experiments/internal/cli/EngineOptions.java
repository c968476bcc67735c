package org.jmetalstm.experiments.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.ServiceLoader;
import org.jmetalstm.experiments.internal.execution.Cluster;
import org.jmetalstm.experiments.internal.execution.ClusterEngine;
import org.jmetalstm.experiments.internal.execution.Engine;
import org.jmetalstm.experiments.internal.execution.Execution;
import org.jmetalstm.experiments.internal.execution.Shard;
import org.jmetalstm.experiments.internal.execution.ThreadEngine;
import org.jmetalstm.indicator.Hypervolume;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the runs of a study are done, and how long they and the disk may take. */
final class EngineOptions {
  private static final double MOST_SECONDS = 1e9;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Do the runs on Apache Spark. Under spark-submit it is that command's master.")
  @Nullable String master =
      Boolean.getBoolean("SPARK_SUBMIT") ? System.getProperty("spark.master") : null;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do only share I of N, counted from 1, and leave the tables to 'stm report'.")
  @Nullable String shard;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "A run that takes longer fails. Default: no limit.")
  @Nullable Double timeLimit;

  @Option(
      names = "--wait-for-disk",
      paramLabel = "SECONDS",
      description = "How long finished runs wait for a full or failing disk. Default: 60.")
  @Nullable Double waitForDisk;

  Shard shard() {
    return shard == null ? Shard.WHOLE : Shard.parse(shard);
  }

  boolean sharded() {
    return shard != null;
  }

  Duration patience() {
    return waitForDisk == null
        ? Execution.USUAL_PATIENCE
        : duration("--wait-for-disk", waitForDisk, "0");
  }

  /** Checks the options. Nothing connects until there is a run to do. */
  Engine engine(String study, int threads, Hypervolume.Method method, List<Path> classPath) {
    Duration limit = timeLimit == null ? null : duration("--time-limit", timeLimit, "0.001");
    // On Kubernetes the driver's pod submits once more, in client mode.
    if ("cluster".equals(System.getProperty("spark.submit.deployMode"))
        || Boolean.getBoolean("spark.kubernetes.submitInDriver")) {
      throw new IllegalArgumentException(
          "in Spark's cluster mode, --out would be on the driver's machine and be lost with it;"
              + " submit with --deploy-mode client");
    }
    String address = master;
    if (address == null) {
      return new ThreadEngine(threads, limit);
    }
    Cluster.Connector spark =
        ServiceLoader.load(Cluster.Connector.class)
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "this jar has no Spark engine; use scripts/stm, or give spark-submit the"
                            + " stm-spark.jar that 'mvn -Pspark package' builds"));
    return new ClusterEngine(
        () -> spark.connect(address, "jmetal-stm " + study, classPath), method, limit);
  }

  private static Duration duration(String option, double seconds, String least) {
    if (!(seconds >= Double.parseDouble(least) && seconds <= MOST_SECONDS)) {
      throw new IllegalArgumentException(
          option + " must be from " + least + " to 1e9 seconds, not " + seconds);
    }
    return Duration.ofMillis(Math.round(seconds * 1000));
  }
}
