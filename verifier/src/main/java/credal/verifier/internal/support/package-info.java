/** Exact arithmetic, names and rejections. Not API. */
@NullMarked
package credal.verifier.internal.support;

import org.jspecify.annotations.NullMarked;
