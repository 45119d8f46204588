/**
 * Answers a problem's record with a result's record. The command, the worker and the HTTP server
 * all go through {@link credal.service.DecisionService}, so they give the same answers.
 */
@NullMarked
package credal.service;

import org.jspecify.annotations.NullMarked;
