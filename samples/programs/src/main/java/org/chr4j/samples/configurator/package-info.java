/** A product configurator that explains conflicts and lets choices be withdrawn. */
@NullMarked
package org.chr4j.samples.configurator;

import org.jspecify.annotations.NullMarked;
