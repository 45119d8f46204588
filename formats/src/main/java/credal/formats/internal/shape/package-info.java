/**
 * The second stage of reading a table: from a grid of cells to options down the side and states
 * across the top. Start at {@link credal.formats.internal.shape.TableShape}.
 */
@NullMarked
package credal.formats.internal.shape;

import org.jspecify.annotations.NullMarked;
