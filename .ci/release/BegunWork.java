import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.cli.Main;

/**
 * A release begins folders and journals, and this build must finish them. The arguments are {@code
 * begin} or {@code finish}, and a folder. A release begins only what it has the options for.
 */
public final class BegunWork {
  private static final int BUDGET = 400;
  private static final int ROWS_BEFORE_THE_KILL = 247;
  private static final int BAD_INPUT = 2;

  /**
   * A folder in which the release does one run and this build another.
   *
   * @param option one that the release must have
   * @param recorded the runs that come from the record
   */
  private record Folder(String name, String command, String option, int recorded) {}

  // The bundled studies may have changed since the release, in these very cells.
  private static final String KNEA = "reproduce ad --algorithms knea --problems DTLZ2-m3";
  private static final List<Folder> FOLDERS =
      List.of(
          new Folder("plain", KNEA, "--max-evaluations=300", 0),
          new Folder("sound", KNEA + " --max-evaluations=300", "--sound", 0),
          new Folder(
              "topped", "reproduce ad --algorithms moea-ad --problems DTLZ2-m3", "--top-up", 31),
          new Folder(
              "extended",
              "study .ci/release/own-column.yaml --algorithms own --problems MOP1",
              "--max-evaluations=300",
              0));

  private static boolean failed;

  public static void main(String[] args) throws IOException {
    Path work = Files.createDirectories(Path.of(args[1]));
    if (args[0].equals("begin")) {
      begin(work);
    } else {
      finish(work);
    }
    System.exit(failed ? 1 : 0);
  }

  private static void begin(Path work) throws IOException {
    for (Folder folder : FOLDERS) {
      if (stm("reproduce --help").contains(folder.option().split("=")[0])) {
        doRuns(work, folder, 1);
      }
    }
    if (stm("run --help").contains("--journal")) {
      for (String id : Listing.algorithmIds()) {
        Path journal = work.resolve(id + ".csv");
        // jMetal's own classes refuse a journal.
        if (run(work, id) != BAD_INPUT) {
          Files.write(journal, Files.readAllLines(journal).subList(0, 1 + ROWS_BEFORE_THE_KILL));
        }
      }
    }
  }

  private static void finish(Path work) throws IOException {
    int folders = 0;
    for (Folder folder : FOLDERS) {
      if (Files.exists(work.resolve(folder.name()))) {
        String log = doRuns(work, folder, 2);

        require(log.contains(" stored, 1 to do"), "the folder is not resumed: " + log);
        folders++;
      }
    }
    int journals = 0;
    for (String id : Listing.algorithmIds()) {
      Path journal = work.resolve(id + ".csv");
      if (Files.exists(journal)) {
        List<String> before = evaluations(journal);
        int status = run(work, id);
        List<String> after = evaluations(journal);
        require(
            status == 0 && after.size() == BUDGET && after.subList(0, before.size()).equals(before),
            "the journal of " + id + " is not resumed");
        journals++;
      }
    }
    require(folders > 0, "the release began no folder");
    System.out.println("begun by the release: " + folders + " folders, " + journals + " journals");
  }

  private static String doRuns(Path work, Folder folder, int runs) {
    return stm(
        folder.command() + " " + folder.option() + " --runs=" + (folder.recorded() + runs),
        "--out=" + work.resolve(folder.name()));
  }

  private static int run(Path work, String id) {
    return Main.execute(
        new PrintWriter(new StringWriter()),
        new PrintWriter(new StringWriter()),
        "run",
        "--algorithm=" + id,
        "--problem=Tanaka",
        "--population=30",
        "--evaluations=" + BUDGET,
        "--journal=" + work.resolve(id + ".csv"),
        "--out=" + work.resolve("front"));
  }

  /** The rows without their checksums. */
  private static List<String> evaluations(Path journal) throws IOException {
    return Files.readAllLines(journal).stream()
        .skip(1)
        .map(row -> row.substring(0, row.lastIndexOf(',')))
        .toList();
  }

  private static String stm(String words, String... paths) {
    StringWriter log = new StringWriter();
    PrintWriter out = new PrintWriter(log, true);
    String[] command =
        Stream.concat(Stream.of(words.split(" ")), Stream.of(paths)).toArray(String[]::new);
    require(Main.execute(out, out, command) == 0, "stm " + words + " failed: " + log);
    return log.toString();
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      System.err.println(fault);
      failed = true;
    }
  }
}
