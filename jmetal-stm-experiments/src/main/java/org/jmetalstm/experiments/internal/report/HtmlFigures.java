package org.jmetalstm.experiments.internal.report;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonSerializer;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import org.jmetalstm.experiments.internal.figure.Extent;
import org.jmetalstm.experiments.internal.figure.ProblemFigures;
import org.jmetalstm.experiments.internal.figure.RankDiagram;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.support.Points;

/** Figures for the web page: a diagram as SVG, and charts as data for the page's script. */
final class HtmlFigures {
  private static final int LEVELS = 65_535;
  private static final double AXIS_PIXELS = 520;
  private static final double LINE_PIXELS = 20;
  private static final double CHARACTER_PIXELS = 8;

  /** Gson writes angle brackets as escapes, so no label can end the element that holds the data. */
  private static final Gson JSON =
      new GsonBuilder()
          .registerTypeAdapter(
              Points.class, (JsonSerializer<Points>) (points, type, context) -> packed(points))
          .create();

  /** A file that the page offers to copy and to save. */
  record Download(String kind, String name, String text) {}

  private HtmlFigures() {}

  /** The browser parses this only when the problem is shown. */
  static String data(ProblemFigures figures) {
    return data("data/" + figures.id(), figures);
  }

  static String data(String id, Object value) {
    return "<script type=\"application/json\" id=\""
        + HtmlText.escape(id)
        + "\">"
        + JSON.toJson(value)
        + "</script>\n";
  }

  /**
   * Two bytes a value, within the points' own range: far finer than a screen, and a third of the
   * text.
   */
  private static JsonObject packed(Points front) {
    double[][] points = front.toArray();
    int objectives = points.length == 0 ? 0 : points[0].length;
    Extent extent = Extent.of(points, objectives);
    ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * points.length * objectives);
    for (double[] point : extent.normalize(points)) {
      Arrays.stream(point).forEach(share -> bytes.putShort((short) Math.round(share * LEVELS)));
    }
    JsonArray low = new JsonArray();
    JsonArray high = new JsonArray();
    for (int i = 0; i < objectives; i++) {
      low.add(extent.low(i));
      high.add(extent.high(i));
    }
    JsonObject json = new JsonObject();
    json.add("low", low);
    json.add("high", high);
    // The URL alphabet without padding has no character that Gson would escape.
    json.addProperty(
        "levels", Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.array()));
    return json;
  }

  static String ranks(RankDiagram diagram) {
    double margin =
        40
            + CHARACTER_PIXELS
                * diagram.words().stream().mapToInt(word -> word.text().length()).max().orElse(0);
    double width = AXIS_PIXELS + 2 * margin;
    StringBuilder svg =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "<figure class=\"ranks\"><svg role=\"img\" width=\"%.0f\" viewBox=\"%.0f %.0f %.0f"
                    + " %.0f\">",
                width,
                -margin,
                (diagram.top() - 1) * LINE_PIXELS,
                width,
                (diagram.bottom() - diagram.top() + 2) * LINE_PIXELS));
    for (RankDiagram.Stroke stroke : diagram.strokes()) {
      svg.append(
          String.format(
              Locale.ROOT,
              "<path d=\"M%.1f %.1fL%.1f %.1f\"%s/>",
              stroke.fromX() * AXIS_PIXELS,
              stroke.fromY() * LINE_PIXELS,
              stroke.toX() * AXIS_PIXELS,
              stroke.toY() * LINE_PIXELS,
              stroke.bold() ? " class=\"bar\"" : ""));
    }
    for (RankDiagram.Word word : diagram.words()) {
      svg.append(
          String.format(
              Locale.ROOT,
              "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>",
              word.x() * AXIS_PIXELS,
              word.y() * LINE_PIXELS,
              Names.of(word.anchor()),
              HtmlText.escape(word.text())));
    }
    return svg + "</svg>" + HtmlText.element("figcaption", diagram.caption()) + "</figure>\n";
  }
}
