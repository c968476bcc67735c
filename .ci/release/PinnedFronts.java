import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.cli.Main;

/**
 * Runs every algorithm id on every case as a study does, and compares what the run's record says
 * with the pins. A pin is a line of id, case, revision and checksum.
 */
public final class PinnedFronts {
  /** The budgets are primes, and long enough for resource allocation to update its utilities. */
  private static final Map<String, String> CASES =
      new TreeMap<>(
          Map.of(
              "real", "name: UF1, variables: 10, population: 30, evaluations: 2003",
              "many-objective", "name: WFG4, objectives: 5, population: 35, evaluations: 503",
              "constrained", "name: Osyczka2, population: 30, evaluations: 601",
              "integer", "name: NMMin, population: 30, evaluations: 601",
              "binary", "name: ZDT5, population: 30, evaluations: 601",
              "permutation", "name: PinnedTour, population: 30, evaluations: 601",
              "composite", "name: MixedIntegerDoubleProblem, population: 30, evaluations: 601"));

  private static final int BAD_INPUT = 2;

  private final Map<String, NavigableMap<Integer, String>> pins = new HashMap<>();
  private final Path file;
  private final boolean adding;
  private int passed;
  private int failed;

  private PinnedFronts(Path file, boolean adding) throws IOException {
    this.file = file;
    this.adding = adding;
    for (String line : Files.readAllLines(file)) {
      String[] words = line.split(" ");
      if (!line.startsWith("#")
          && pinsOf(words[0] + " " + words[1]).put(Integer.valueOf(words[2]), words[3]) != null) {
        throw new IllegalArgumentException(file + " has a second pin for " + line);
      }
    }
  }

  public static void main(String[] args) throws IOException {
    PinnedFronts fronts = new PinnedFronts(Path.of(args[1]), args[0].equals("add"));
    for (String id : Listing.algorithmIds()) {
      for (String name : CASES.keySet()) {
        Optional<JsonObject> record = run(id, CASES.get(name), Path.of(args[2], id, name));
        if (record.isPresent()) {
          fronts.check(id + " " + name, revision(record.get()), checksum(record.get()));
        }
      }
    }
    fronts.pins.keySet().forEach(key -> fronts.fail(key, "is pinned, but no longer runs"));
    System.out.println("pins: " + fronts.passed + " passed, " + fronts.failed + " failed");
    System.exit(fronts.failed == 0 && fronts.passed > 0 ? 0 : 1);
  }

  private NavigableMap<Integer, String> pinsOf(String key) {
    return pins.computeIfAbsent(key, unused -> new TreeMap<>());
  }

  private void check(String key, int revision, String checksum) throws IOException {
    NavigableMap<Integer, String> known = pinsOf(key);
    pins.remove(key);
    if (known.higherKey(revision) != null) {
      fail(key, "has revision " + revision + ", below the pinned " + known.lastKey());
    } else if (checksum.equals(known.get(revision))) {
      passed++;
    } else if (known.containsKey(revision)) {
      fail(key, "has another front. Restore it, or mark its entry in the catalogue as revised");
    } else if (adding) {
      String pin = key + " " + revision + " " + checksum;
      Files.writeString(file, pin + "\n", StandardOpenOption.APPEND);
      System.out.println("Added " + pin);
      passed++;
    } else {
      fail(key, "has no pin for revision " + revision + ". Run: .ci/pins add");
    }
  }

  private void fail(String key, String fault) {
    System.out.println(key + " " + fault);
    failed++;
  }

  /** The run's record, or nothing if the algorithm refuses the problem. */
  private static Optional<JsonObject> run(String id, String problem, Path folder)
      throws IOException {
    Path study = Files.createDirectories(folder).resolve("study.yaml");
    Files.writeString(
        study, "{name: pins, runs: 1, algorithms: %s, problems: {%s}}".formatted(id, problem));
    StringWriter log = new StringWriter();
    PrintWriter out = new PrintWriter(log);
    int status =
        Main.execute(
            out, out, "study", study.toString(), "--shard=1/1", "--out=" + folder + "/out");
    if (status == BAD_INPUT) {
      return Optional.empty();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      Path record =
          files
              .filter(path -> status == 0 && path.endsWith("RUN0.json"))
              .findAny()
              .orElseThrow(() -> new IllegalStateException(id + " failed: " + log));
      return Optional.of(JsonParser.parseString(Files.readString(record)).getAsJsonObject());
    }
  }

  /** Revisions only rise, so their sum rises whenever one of them does. */
  private static int revision(JsonObject record) {
    JsonObject revisions = record.getAsJsonObject("revisions");
    return revisions == null
        ? 0
        : revisions.asMap().values().stream().mapToInt(JsonElement::getAsInt).sum();
  }

  /** Covers the objectives and the variables of every final population. */
  private static String checksum(JsonObject record) {
    Map<String, JsonElement> files = new TreeMap<>(record.getAsJsonObject("files").asMap());
    files.keySet().removeIf(name -> !name.matches("(FUN|VAR).*"));
    UUID digest = UUID.nameUUIDFromBytes(files.toString().getBytes(StandardCharsets.UTF_8));
    return "%016x".formatted(digest.getLeastSignificantBits());
  }
}
