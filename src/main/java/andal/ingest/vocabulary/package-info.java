/** The words that are understood without configuration, from one data file a language. */
@NullMarked
package andal.ingest.vocabulary;

import org.jspecify.annotations.NullMarked;
