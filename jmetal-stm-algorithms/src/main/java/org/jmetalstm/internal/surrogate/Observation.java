package org.jmetalstm.internal.surrogate;

/**
 * An evaluation, made or under way.
 *
 * @param values the variables, as {@link Coordinates#read} gives them
 * @param outputs the objectives, and then how far each constraint is broken (negative if it holds)
 */
@SuppressWarnings("ArrayRecordComponent")
record Observation(double[] values, double[] point, double[] outputs) {}
