/**
 * Takes problems from Kafka, solves them and publishes the results. {@link credal.worker.Worker}
 * runs the service, and {@link credal.worker.ProblemSolver} solves one record with no broker.
 *
 * <p>Every delivery mode shares one pipeline: a session polls records and hands them as jobs to the
 * solver pool, where the responder turns each into a reply. The session publishes the reply, and
 * only then tells the broker that the record is done.
 */
@NullMarked
package credal.worker;

import org.jspecify.annotations.NullMarked;
