package credal.schemas;

import org.apache.avro.specific.SpecificRecordBase;
import org.apache.avro.util.ClassSecurityValidator;
import org.jspecify.annotations.NullMarked;

/**
 * The base of the generated records. Avro creates only classes that it is told to trust, even to
 * fill in a builder's defaults, so loading any one record vouches for this package.
 */
@NullMarked
abstract class TrustedRecord extends SpecificRecordBase {
  private static final long serialVersionUID = 1;

  static {
    ClassSecurityValidator.setGlobal(
        ClassSecurityValidator.composite(
            ClassSecurityValidator.getGlobal(),
            type -> type.getPackageName().equals(TrustedRecord.class.getPackageName())));
  }
}
