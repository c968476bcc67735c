package org.jmetalstm.experiments.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.jmetalstm.experiments.internal.execution.StudyStoppedException;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.text.PointFormat;
import org.jmetalstm.indicator.Hypervolume;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code stm} command. Exit status: 0 done, 1 a run failed, 2 bad input. */
@Command(
    subcommands = {
      RunCommand.class,
      ReproduceCommand.class,
      StudyCommand.class,
      ReportCommand.class,
      RecordCommand.class,
      TablesCommand.class,
      IndicatorCommand.class,
      FrontCommand.class,
      WeightsCommand.class,
      ListCommand.class
    })
public final class Main extends TopCommand {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private Main() {}

  public static void main(String[] args) {
    // No option takes a date or a connection, whose classes picocli would load.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.exit(execute(commandLine(args), args));
  }

  /** Runs one command and returns its exit status. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    return execute(commandLine(args).setOut(out).setErr(err), args);
  }

  private static int execute(CommandLine stm, String... args) {
    PrintWriter err = stm.getErr();
    stm.setExpandAtFiles(false)
        .setParameterExceptionHandler((e, unused) -> complain(err, usageProblem(e), BAD_INPUT))
        .setExecutionExceptionHandler((e, command, parsed) -> handle(e, err));
    stm.registerConverter(
        Hypervolume.Method.class, name -> constant(Hypervolume.Method.class, "method", name));
    stm.registerConverter(
        PointFormat.Sets.class, name -> constant(PointFormat.Sets.class, "meaning of sets", name));
    stm.registerConverter(Path.class, Main::path);
    int status;
    try {
      status = stm.execute(args.length == 0 ? new String[] {"--help"} : args);
    } catch (OutOfMemoryError e) {
      status =
          complain(
              err,
              "Java's "
                  + (Runtime.getRuntime().maxMemory() >> 20)
                  + " MiB of memory ran out; allow more, as with STM_JAVA_OPTS=-Xmx4g",
              FAILED);
    }
    stm.getOut().flush();
    err.flush();
    return status;
  }

  /** Only with the command that is named, since reading the options of all takes long. */
  private static CommandLine commandLine(String... args) {
    for (Class<?> command : Main.class.getAnnotation(Command.class).subcommands()) {
      if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
        return new CommandLine(new TopCommand()).addSubcommand(command);
      }
    }
    return new CommandLine(new Main());
  }

  /** A job of {@code stm-slurm} may start in another folder than the one where it was typed. */
  static Path path(String typed) {
    return Path.of(System.getProperty("stm.typed-in", "")).resolve(typed);
  }

  private static <E extends Enum<E>> E constant(Class<E> type, String kind, String name) {
    try {
      return Names.constant(type, kind, name);
    } catch (IllegalArgumentException e) {
      throw new CommandLine.TypeConversionException(e.getMessage());
    }
  }

  private static String usageProblem(ParameterException e) {
    String help = "; see '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      CommandSpec command = e.getCommandLine().getCommandSpec();
      String word = unmatched.getUnmatched().get(0);
      if (word.startsWith("--")) {
        return Names.unknown(
            "option", word, command.options().stream().map(o -> o.longestName()).toList());
      } else if (!command.subcommands().isEmpty()) {
        return Names.unknown("command", word, command.subcommands().keySet());
      }
    }
    return e.getMessage() + help;
  }

  private static int handle(Exception e, PrintWriter err) {
    if (e instanceof IllegalArgumentException) {
      return complain(err, String.valueOf(e.getMessage()), BAD_INPUT);
    }
    if (e instanceof StudyStoppedException) {
      return complain(
          err, e.getMessage() + "; stored runs are kept, so repeat the command to go on", FAILED);
    }
    if (e instanceof IOException || e instanceof UncheckedIOException) {
      return complain(err, "a file could not be read or written: " + e, FAILED);
    }
    e.printStackTrace(err);
    return FAILED;
  }

  private static int complain(PrintWriter err, String message, int status) {
    err.println("stm: " + message.replaceAll("\\s*\\R\\s*", " "));
    return status;
  }
}
