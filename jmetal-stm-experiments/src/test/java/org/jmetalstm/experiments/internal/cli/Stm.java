package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** The outcome of one command, run in this process. */
record Stm(int status, String out, String err) {
  /** The words of the command, then arguments that may hold spaces. */
  static Stm run(String words, Object... more) {
    String[] args =
        Stream.concat(Stream.of(words.split(" ")), Stream.of(more).map(String::valueOf))
            .toArray(String[]::new);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), args);
    // These lines come only on a slow machine.
    return new Stm(
        status, out.toString(), err.toString().replaceAll("(?m)^.* \\d+ s so far.*\\R", ""));
  }

  Stm succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }

  void refused(String... parts) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(err).hasLineCount(1).contains(parts);
    assertThat(out).isEmpty();
  }
}
