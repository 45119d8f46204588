/** The experiment of Nakharutai, Troffaes and Caiado (2019). */
@NullMarked
package credal.cli.bench;

import org.jspecify.annotations.NullMarked;
