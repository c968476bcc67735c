package org.jmetalstm.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every Java snippet of the manual is run, here or as part of an example project. */
class SnippetsTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern JAVA_BLOCK = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL);

  /** The snippets leave out their imports. */
  private static final String IMPORTS =
      """
      java.nio.file java.time java.util java.util.stream
      org.jmetalstm.algorithm org.jmetalstm.algorithm.baseline org.jmetalstm.decomposition
      org.jmetalstm.design org.jmetalstm.experiments org.jmetalstm.indicator org.jmetalstm.problem
      org.uma.jmetal.lab.experiment org.uma.jmetal.lab.experiment.component.impl
      org.uma.jmetal.lab.experiment.util
      org.uma.jmetal.problem.doubleproblem org.uma.jmetal.problem.multiobjective
      org.uma.jmetal.problem.multiobjective.dtlz org.uma.jmetal.problem.multiobjective.uf
      org.uma.jmetal.problem.multiobjective.zdt org.uma.jmetal.solution.binarysolution
      org.uma.jmetal.solution.doublesolution org.uma.jmetal.util.archive.impl
      org.uma.jmetal.util.evaluator.impl org.uma.jmetal.util.observer.impl
      """
          .replaceAll("(\\S+)\\s+", "import $1.*; ");

  static List<Arguments> snippets() throws IOException {
    String examples = "";
    try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
        examples += squeezed(Files.readString(file));
      }
    }
    List<Arguments> snippets = new ArrayList<>();
    for (Path page : LinksTest.pages()) {
      for (String code :
          JAVA_BLOCK
              .matcher(Files.readString(page))
              .results()
              .map(match -> match.group(1))
              .toList()) {
        if (!examples.contains(squeezed(code))) {
          snippets.add(Arguments.of(page.getFileName(), code));
        }
      }
    }
    return snippets;
  }

  @ParameterizedTest(name = "{0}, snippet {index}")
  @MethodSource("snippets")
  void compilesAndRuns(Path page, String code, @TempDir Path folder) throws Exception {
    // What a snippet writes goes to the temporary folder.
    String body =
        code.replace("Path.of(\"out\"", "folder.resolve(\"out\").resolve(\".\"")
            .replace("resolve(\".\", ", "resolve(");
    Path source =
        Files.writeString(
            folder.resolve("Snippet.java"),
            IMPORTS
                + "public class Snippet { public static void run(Path folder) throws Exception {\n"
                + body
                + "}}");
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertThat(status).as("%s: %s", page, messages).isZero();

    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader.loadClass("Snippet").getMethod("run", Path.class).invoke(null, folder);
    }
  }

  private static String squeezed(String code) {
    return code.replaceAll("\\s+", "");
  }
}
