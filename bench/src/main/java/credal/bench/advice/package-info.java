/** Times shortlists, questions and trees against the plain ways to the same answers. */
@NullMarked
package credal.bench.advice;

import org.jspecify.annotations.NullMarked;
