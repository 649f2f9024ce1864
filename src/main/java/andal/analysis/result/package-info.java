/** The results of an analysis. These records are the layout of {@code results.json}. */
@NullMarked
package andal.analysis.result;

import org.jspecify.annotations.NullMarked;
