/** Rebuilds a tree's strategies, and checks those that were dropped. Not API. */
@NullMarked
package credal.verifier.internal.tree;

import org.jspecify.annotations.NullMarked;
