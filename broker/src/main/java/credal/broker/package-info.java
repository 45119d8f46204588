/** Apache Kafka in this process and on loopback, for the demo, development and tests. */
@NullMarked
package credal.broker;

import org.jspecify.annotations.NullMarked;
