package org.jmetalstm.experiments.internal.outside;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Gives each command a process group of its own, which holds its children even after their parent
 * has gone. Java can neither signal a group nor act once it has been killed, so one small shell
 * does both. Without the program {@code setsid}, as on macOS and Windows, there are no groups.
 */
final class ProcessGroups {
  /** How long a command may take to clean up, between SIGTERM and SIGKILL. */
  static final int GRACE_SECONDS = 2;

  /** It reads only numbers of groups. Its input ends when this process does, in whatever way. */
  private static final String GUARD =
      """
      trap '' HUP INT TERM
      while read -r verb groups; do
        if [ "$verb" = guard ]; then guarded=$groups; else kill -s KILL -- $groups; fi
      done
      if [ -n "$guarded" ]; then kill -s TERM -- $guarded; sleep %d; kill -s KILL -- $guarded; fi
      """
          .formatted(GRACE_SECONDS);

  private static final Optional<String> SETSID = Command.onPath("setsid").map(Path::toString);
  private static final Set<Process> LEADERS = new HashSet<>();
  private static @Nullable Process guard;

  private ProcessGroups() {}

  /** The new group is also out of the terminal's reach, so that Ctrl-C is not taken for a crash. */
  static Process start(ProcessBuilder command) throws IOException {
    if (SETSID.isEmpty()) {
      return command.start();
    }
    List<String> words = new ArrayList<>(command.command());
    words.add(0, SETSID.get());
    Process leader = command.command(words).start();
    try {
      add(leader);
    } catch (IOException e) {
      leader.destroyForcibly();
      throw e;
    }
    return leader;
  }

  /** Kills whatever is left in the group. */
  static synchronized void end(Process leader) throws IOException {
    if (LEADERS.remove(leader)) {
      tell("kill -" + leader.pid() + "\n");
    }
  }

  private static synchronized void add(Process leader) throws IOException {
    LEADERS.add(leader);
    tell("");
  }

  private static void tell(String order) throws IOException {
    if (guard == null || !guard.isAlive()) {
      guard =
          new ProcessBuilder(SETSID.orElseThrow(), "/bin/sh", "-c", GUARD, "stm-guard")
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start();
    }
    String groups =
        LEADERS.stream().map(leader -> " -" + leader.pid()).collect(Collectors.joining());
    guard
        .getOutputStream()
        .write((order + "guard" + groups + "\n").getBytes(StandardCharsets.US_ASCII));
    guard.getOutputStream().flush();
  }
}
