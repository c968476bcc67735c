package org.jmetalstm.internal.journal;

import java.nio.file.Path;

/**
 * The journal that a user has asked for.
 *
 * @param instance tells apart problems of one class and name; may be empty
 */
public record JournalSettings(Path file, String instance) {}
