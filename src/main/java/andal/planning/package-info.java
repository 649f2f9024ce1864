/** From intervals to a plan: criticality, RCM, inspections, grouped stops and spares. */
@NullMarked
package andal.planning;

import org.jspecify.annotations.NullMarked;
