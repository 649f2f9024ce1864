/**
 * Finds the part, the failure mode and the action in a log's free text. {@link andal.ingest.parts.PartRules} applies a user's
 * table of phrases, {@link andal.ingest.parts.PartDraft} drafts one, and {@link andal.ingest.parts.UncoveredPhrases} shows its gaps.
 */
@NullMarked
package andal.ingest.parts;

import org.jspecify.annotations.NullMarked;
