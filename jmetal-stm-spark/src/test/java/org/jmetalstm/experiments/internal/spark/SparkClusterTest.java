package org.jmetalstm.experiments.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jmetalstm.experiments.internal.execution.Cluster;
import org.junit.jupiter.api.Test;

class SparkClusterTest {
  @Test
  void aSitesDefaultParallelismDoesNotHideCores() throws IOException {
    Map<String, String> site =
        Map.of(
            "spark.default.parallelism", "8",
            "spark.driver.host", "127.0.0.1",
            "spark.driver.bindAddress", "127.0.0.1",
            "spark.ui.enabled", "false");
    site.forEach(System::setProperty);
    try (Cluster cluster = SparkCluster.connect("local[256]", "test", List.of())) {
      assertThat(cluster.cores()).isEqualTo(256);
    } finally {
      site.keySet().forEach(System::clearProperty);
    }
  }

  @Test
  void oneFailedTaskIsToldFromAStoppedApplication() {
    String aborted = "Job aborted due to stage failure: ";
    assertThat(
            SparkCluster.causeOfFailedTask(
                aborted + "Task 0 failed 4 times, most recent failure: Lost task 0.3\nDriver"))
        .contains("Lost task 0.3");
    assertThat(
            SparkCluster.causeOfFailedTask(
                aborted + "\nAborting TaskSet 3.0\nMost recent failure:\nLost task 0.1\n\nExclude"))
        .contains("Lost task 0.1");
    assertThat(SparkCluster.causeOfFailedTask(aborted + "Master removed our application: KILLED"))
        .isEmpty();
  }
}
