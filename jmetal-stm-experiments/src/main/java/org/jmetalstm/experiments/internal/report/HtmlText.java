package org.jmetalstm.experiments.internal.report;

import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.table.Addresses;

/** Pieces of HTML in which any text stays text. */
final class HtmlText {
  private HtmlText() {}

  /** Safe between tags and in a quoted attribute. */
  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  static String element(String tag, String text) {
    return "<" + tag + ">" + escape(text) + "</" + tag + ">";
  }

  /** The markup goes in as it is. The class may be empty. */
  static String wrap(String tag, String className, CharSequence markup) {
    String attribute = className.isEmpty() ? "" : " class=\"" + className + "\"";
    return "<" + tag + attribute + ">" + markup + "</" + tag + ">";
  }

  static String link(Instance instance) {
    return link(Addresses.problem(instance), instance.title());
  }

  /** The attribute by which the page finds what a link leads to. */
  static String address(String address) {
    return " id=\"view/" + escape(address) + "\"";
  }

  /** A link to one view of the page, or to a place in it. */
  static String link(String view, String text) {
    return "<a href=\"#" + escape(view) + "\">" + escape(text) + "</a>";
  }
}
