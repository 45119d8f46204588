package credal.verifier.internal.criteria;

import credal.schemas.Verdict;
import credal.verifier.internal.support.Rejection;

/** How one criterion's verdicts are checked. Each check throws a {@link Rejection} if it fails. */
interface Rule {
  void checkKept(int option, Verdict verdict);

  void checkDropped(int option, Verdict verdict);
}
