/** Groups of like parts at a glance. The way in is {@link andal.analysis.fleet.FleetResult#of}. */
@NullMarked
package andal.analysis.fleet;

import org.jspecify.annotations.NullMarked;
