/**
 * Text and pages for people, as the formats and the command share them. This is no API, and may
 * change.
 */
@NullMarked
package credal.common.text;

import org.jspecify.annotations.NullMarked;
