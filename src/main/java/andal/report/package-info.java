/** Results as people read them: the PDF's content, the workbook, the tables and the calendar. It computes no statistics. */
@NullMarked
package andal.report;

import org.jspecify.annotations.NullMarked;
