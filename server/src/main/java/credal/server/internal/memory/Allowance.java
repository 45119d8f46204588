package credal.server.internal.memory;

/**
 * The memory that one request may use at each step, in bytes.
 *
 * @param reading for turning its body into a checked problem
 * @param solving for the solver's tables and evidence
 * @param reply for its reply's body
 */
public record Allowance(long reading, long solving, long reply) {}
