/** The sentences and tables that several parts of the report share. */
@NullMarked
package andal.report.wording;

import org.jspecify.annotations.NullMarked;
