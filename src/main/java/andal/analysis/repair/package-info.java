/** How much a repair restores. The way in is {@link andal.analysis.repair.ImperfectRepair#of}. */
@NullMarked
package andal.analysis.repair;

import org.jspecify.annotations.NullMarked;
