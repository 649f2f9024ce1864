/** Life distributions: fitting them to censored samples, testing the fits and choosing between them. */
@NullMarked
package andal.lifedata;

import org.jspecify.annotations.NullMarked;
