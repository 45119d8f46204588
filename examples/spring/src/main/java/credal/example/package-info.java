/** An example to copy from. Not API. */
@NullMarked
package credal.example;

import org.jspecify.annotations.NullMarked;
