/** The records that every other package shares: components, events, lives, findings and settings. */
@NullMarked
package andal.plant;

import org.jspecify.annotations.NullMarked;
