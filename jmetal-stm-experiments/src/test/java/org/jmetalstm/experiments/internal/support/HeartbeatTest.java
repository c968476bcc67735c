package org.jmetalstm.experiments.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class HeartbeatTest {
  @Test
  void speaksWhileTheWorkLasts() {
    CompletableFuture<String> line = new CompletableFuture<>();

    assertThat(Heartbeat.during(line::complete, "Scoring", Duration.ofMillis(1), line::join))
        .startsWith("Scoring: ")
        .endsWith(" so far");
  }
}
