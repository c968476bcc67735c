import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.jmetalstm.experiments.internal.cli.Main;

/** What {@code stm list} prints, in the stm.jar that is on the class path. */
final class Listing {
  private Listing() {}

  /** Each starts with a heading, and ends before an empty line. */
  static List<String> sections() {
    StringWriter text = new StringWriter();
    Main.execute(new PrintWriter(text), new PrintWriter(System.err), "list");
    return List.of(text.toString().split("\\R\\R"));
  }

  /** The entries under a heading, each with its more deeply indented lines joined to it. */
  static List<String> entries(String section) {
    return section.replaceAll("\\R {3,}", "\t").lines().skip(1).map(String::strip).toList();
  }

  static List<String> algorithmIds() {
    return entries(sections().get(0)).stream().map(entry -> entry.split(":")[0]).toList();
  }
}
