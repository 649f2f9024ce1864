/** Pours blocks of content into the JasperReports templates, and writes them as PDF/A. */
@NullMarked
package andal.report.pdf;

import org.jspecify.annotations.NullMarked;
