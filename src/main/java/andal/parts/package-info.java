/**
 * Finds the part, the failure mode and the action in a log's free text. {@link andal.parts.PartRules} applies a user's
 * table of phrases, {@link andal.parts.PartDraft} drafts one, and {@link andal.parts.UncoveredPhrases} shows its gaps.
 */
@NullMarked
package andal.parts;

import org.jspecify.annotations.NullMarked;
