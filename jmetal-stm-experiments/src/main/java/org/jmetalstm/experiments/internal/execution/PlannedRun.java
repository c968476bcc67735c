package org.jmetalstm.experiments.internal.execution;

import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.plan.RunSpec;

/** A run, and the cell that says how it is scored. */
public record PlannedRun(Cell cell, RunSpec spec) {
  /** A user's algorithm cannot, whatever its problem asks for. */
  boolean keepsJournal() {
    return cell.instance().journal() && spec.settings().isOurs();
  }
}
