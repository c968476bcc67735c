package org.jmetalstm.experiments.internal.outside;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An outside program with its arguments. No shell reads them.
 *
 * @param folder where it starts
 * @param timeout null for none
 */
public record Command(List<String> words, Path folder, @Nullable Duration timeout) {
  static final int OUTPUT_BYTES = 64 * 1024;
  private static final int ERROR_BYTES = 2000;
  private static final long POLL_MILLIS = 20;

  /** Of SIGHUP, SIGINT, SIGKILL and SIGTERM. */
  private static final Set<Integer> STOPPED_FROM_OUTSIDE = Set.of(129, 130, 137, 143);

  /**
   * What one call gave: the ends of its two streams.
   *
   * @param failure empty if it ended in time and with the status 0
   */
  record Ending(String failure, String output, String errors) {}

  /**
   * The program as it will be started.
   *
   * @throws IllegalArgumentException if there is none
   */
  public String program() {
    String program = words.get(0);
    if (File.separatorChar != '/') {
      // Windows has its own rules, by which it also adds an extension.
      return program;
    }
    Path local = folder.resolve(program);
    return (program.contains("/") ? Optional.of(local).filter(Command::runs) : onPath(program))
        .orElseThrow(() -> new IllegalArgumentException(missing(program, local)))
        .toString();
  }

  private String missing(String program, Path local) {
    String advice = "";
    if (Files.isRegularFile(local)) {
      advice =
          runs(local)
              ? "; write ./" + program + " for the one in " + folder
              : "; make that file executable and write its path, or put its interpreter first";
    } else if (program.contains(" ")) {
      advice = "; part the words with commas, as in [python3, simulate.py]";
    }
    return "the command's program '"
        + program
        + (program.contains("/") ? "' cannot be started from " + folder : "' is not on the PATH")
        + advice;
  }

  static Optional<Path> onPath(String program) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> new File(folder, program).getAbsoluteFile())
        .filter(file -> file.isFile() && file.canExecute())
        .map(File::toPath)
        .findFirst();
  }

  private static boolean runs(Path file) {
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }

  /** Calls it once. However that ends, the program and its children have been ended too. */
  Ending call(String input, Path scratch) throws IOException, InterruptedException {
    List<String> line = new ArrayList<>(words);
    line.set(0, program());
    ProcessBuilder builder = new ProcessBuilder(line).directory(folder.toFile());
    builder.environment().put("STM_SCRATCH", scratch.toString());
    Process process = ProcessGroups.start(builder);
    OutputTail output;
    OutputTail errors;
    boolean inTime;
    try {
      output = new OutputTail(process.getInputStream(), OUTPUT_BYTES);
      errors = new OutputTail(process.getErrorStream(), ERROR_BYTES);
      feed(process, input);
      inTime =
          process.waitFor(
              timeout == null ? Long.MAX_VALUE : timeout.toNanos(), TimeUnit.NANOSECONDS);
    } finally {
      end(process);
    }
    String failure = "";
    if (!inTime && timeout != null) {
      failure = "timeout after " + TimeSpan.seconds(timeout) + " s";
    } else if (process.exitValue() != 0) {
      failure = "exit status " + process.exitValue();
      if (STOPPED_FROM_OUTSIDE.contains(process.exitValue())) {
        // A scheduler signals all processes of a job at once, and then this is not a crash.
        TimeUnit.SECONDS.sleep(1);
      }
    }
    return new Ending(failure, output.text(), errors.text());
  }

  /** In a thread of its own, since a program that does not read would block this one. */
  private static void feed(Process process, String input) {
    Thread feeder =
        new Thread(
            () -> {
              try (OutputStream stream = process.getOutputStream()) {
                stream.write(input.getBytes(StandardCharsets.UTF_8));
              } catch (IOException unread) {
                // The program has ended, and its status or its output says how.
              }
            },
            "stm command input");
    feeder.setDaemon(true);
    feeder.start();
  }

  /** Asks first, so that a program such as srun can cancel what it has started elsewhere. */
  private static void end(Process process) throws IOException {
    List<ProcessHandle> family =
        process.isAlive()
            ? Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList()
            : List.of();
    family.forEach(ProcessHandle::destroy);
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(ProcessGroups.GRACE_SECONDS);
    boolean interrupted = false;
    while (family.stream().anyMatch(ProcessHandle::isAlive) && System.nanoTime() - deadline < 0) {
      try {
        Thread.sleep(POLL_MILLIS);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    family.forEach(ProcessHandle::destroyForcibly);
    ProcessGroups.end(process);
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
