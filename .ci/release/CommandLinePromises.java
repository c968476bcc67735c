import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jmetalstm.experiments.internal.cli.Main;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Prints what a script or a study file may rely on in the stm.jar on the class path, one fact a
 * line. A later release must print every line too, and is given the earlier one's as a file.
 */
public final class CommandLinePromises {
  public static void main(String[] args) throws IOException {
    List<String> promised = args.length == 0 ? List.of() : Files.readAllLines(Path.of(args[0]));
    printCommand(new CommandLine(Main.class).getCommandSpec(), promised);
    for (String section : Listing.sections()) {
      String[] heading = section.split("[\\s:,]+");
      for (String entry : Listing.entries(section)) {
        String name = entry.split("[\\s:]")[0];
        switch (heading[0]) {
          case "Algorithms" -> printAlgorithm(name, entry);
          case "Parameters" -> printChoices(name, entry);
          case "Problems" -> printEach("problem", entry);
          case "Study" -> printStudyEntry("study " + heading[1], name, entry);
          default -> System.out.println(heading[0] + " has " + name);
        }
      }
    }
  }

  private static void printCommand(CommandSpec command, List<String> promised) {
    String name = command.qualifiedName();
    List<String> required =
        command.args().stream()
            .filter(ArgSpec::required)
            .map(arg -> arg instanceof OptionSpec option ? option.longestName() : "a parameter")
            .sorted()
            .toList();
    // A later release may require less, but nothing else.
    String prefix = name + " requires ";
    System.out.println(
        promised.stream()
            .filter(line -> line.startsWith(prefix))
            .filter(line -> List.of(line.split("\\[|, |]")).containsAll(required))
            .findFirst()
            .orElse(prefix + required));
    for (OptionSpec option : command.options()) {
      for (String spelling : option.names()) {
        System.out.println(name + " " + spelling + " takes " + values(option));
      }
    }
    command
        .positionalParameters()
        .forEach(arg -> System.out.println(name + " at " + arg.index() + " takes " + values(arg)));
    command.subcommands().values().forEach(sub -> printCommand(sub.getCommandSpec(), promised));
  }

  private static String values(ArgSpec arg) {
    return arg.arity()
        + " of "
        + arg.auxiliaryTypes()[0].getSimpleName()
        + (arg.isMultiValue() ? ", repeated or split at '" + arg.splitRegex() + "'" : "");
  }

  private static void printAlgorithm(String id, String entry) {
    String names = entry.substring(entry.indexOf('\t')).replaceAll("=\\S*", "");
    printEach("algorithm " + id + " has the parameter", names);
  }

  private static void printChoices(String parameter, String entry) {
    if (entry.contains(" | ")) {
      String choices = entry.substring(entry.lastIndexOf(": ") + 1).replaceAll("[(;].*|\\|", "");
      printEach("parameter " + parameter + " takes", choices);
    }
  }

  private static void printStudyEntry(String study, String name, String entry) {
    if (entry.startsWith(name + ":")) {
      printEach(study + " has among its " + name, entry.substring(name.length() + 1));
    } else {
      System.out.println(study + " has the table " + name);
    }
  }

  private static void printEach(String prefix, String words) {
    for (String word : words.split("\\s+")) {
      if (!word.isEmpty()) {
        System.out.println(prefix + " " + word);
      }
    }
  }
}
