package org.jmetalstm.experiments.internal.report;

import static org.jmetalstm.experiments.internal.report.HtmlText.element;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jmetalstm.experiments.internal.figure.Palette;
import org.jmetalstm.experiments.internal.support.Resources;

/** The frame of a web page that loads nothing: its style, its scripts and their licences. */
final class HtmlPage {
  private static final String ECHARTS = "echarts/5.3.1/";
  private static final List<String> LICENSES =
      List.of(
          ECHARTS + "NOTICE",
          ECHARTS + "LICENSE",
          ECHARTS + "licenses/LICENSE-d3",
          "zrender/5.3.1/LICENSE");

  private HtmlPage() {}

  static void begin(Writer out, String title) throws IOException {
    // The policy makes the browser itself refuse any request, whatever a label holds.
    out.write(
        """
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy"
          content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
        """);
    out.write(
        element("title", title) + "\n<style>\n" + own("report.css") + "</style></head>\n<body>\n");
  }

  /** Closes the element main too. */
  static void end(Writer out) throws IOException {
    end(out, List.of("charts.js", "tables.js", "page.js"));
  }

  /** The same for a page with other scripts of its own. */
  static void end(Writer out, List<String> scripts) throws IOException {
    out.write(
        "<section id=\"problem\"><noscript>The figures need JavaScript.</noscript></section>\n");
    out.write(
        "<footer><details><summary>Made with jmetal-stm. The charts are drawn by Apache ECharts;"
            + " see its licences.</summary>\n");
    for (String file : LICENSES) {
      out.write(element("pre", library(file)));
    }
    out.write(
        "</details></footer></main>\n"
            + HtmlFigures.data("palette", List.of(Palette.COLORS, Palette.SURFACES)));
    out.write("<script>\n" + library(ECHARTS + "dist/echarts.min.js") + "\n</script>\n");
    for (String script : scripts) {
      out.write("<script>\n" + own(script) + "\n</script>\n");
    }
    out.write("</body></html>\n");
  }

  static String own(String file) {
    return Resources.text("report/" + file).orElseThrow();
  }

  private static String library(String file) {
    return Resources.text("/META-INF/resources/webjars/" + file)
        .orElseThrow(() -> new IllegalStateException("report.html needs the WebJar with " + file));
  }
}
