/** From files to events, lifetimes, ages, settings and findings. */
@NullMarked
package andal.ingest;

import org.jspecify.annotations.NullMarked;
