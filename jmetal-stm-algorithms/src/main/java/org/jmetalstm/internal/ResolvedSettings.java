package org.jmetalstm.internal;

import java.util.List;
import java.util.Map;

/**
 * What a built algorithm runs with.
 *
 * @param values by the name of the parameter, without those that have no effect
 * @param ignored a sentence for each setting that was made and has no effect
 */
public record ResolvedSettings(Map<String, String> values, List<String> ignored) {}
