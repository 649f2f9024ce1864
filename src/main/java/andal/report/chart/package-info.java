/** Vector charts and diagrams. */
@NullMarked
package andal.report.chart;

import org.jspecify.annotations.NullMarked;
