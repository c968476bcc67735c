package org.jmetalstm.experiments.internal.table;

import org.jmetalstm.experiments.internal.study.TableSpec;

/** What a significance test says of one sample against another. */
enum Significance {
  BETTER,
  WORSE,
  SIMILAR;

  Significance opposite() {
    return this == SIMILAR ? SIMILAR : this == BETTER ? WORSE : BETTER;
  }

  String mark(TableSpec.Control control) {
    return switch (this) {
      case BETTER -> control.marks().get(0);
      case WORSE -> control.marks().get(1);
      case SIMILAR -> control.marks().get(2);
    };
  }
}
