/** A client for schema registries that speak Confluent's REST API. Not API. */
@NullMarked
package credal.schemas.internal.registry;

import org.jspecify.annotations.NullMarked;
