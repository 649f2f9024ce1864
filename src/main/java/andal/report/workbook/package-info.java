/** The sheets of {@code results.xlsx}. */
@NullMarked
package andal.report.workbook;

import org.jspecify.annotations.NullMarked;
