package org.jmetalstm.experiments.internal.text;

import java.util.List;

/**
 * The rows of a point file and the columns that hold the objectives.
 *
 * @param objectives their places among a row's cells
 * @param runColumn the place of the cell that says which run a row belongs to, or -1
 * @param width the number of cells in a row
 */
record Columns(Layout layout, List<Integer> objectives, int runColumn, int width) {}
