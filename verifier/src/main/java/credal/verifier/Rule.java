package credal.verifier;

import credal.schemas.Verdict;

/** How one criterion's verdicts are checked. Each check throws a {@link Rejection} if it fails. */
interface Rule {
  void checkKept(int option, Verdict verdict);

  void checkDropped(int option, Verdict verdict);
}
