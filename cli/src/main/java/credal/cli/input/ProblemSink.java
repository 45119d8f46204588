package credal.cli.input;

import credal.formats.input.ProblemListener;

/**
 * Kept from release 0.1.0.
 *
 * @deprecated Use {@link ProblemListener}.
 */
@Deprecated
public interface ProblemSink extends ProblemListener {}
