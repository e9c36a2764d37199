/**
 * Frame logic: objects, classes, rules and inheritance by forward chaining. After Martin Käser and
 * Marc Meister, "Implementation of an F-Logic Kernel in CHR".
 */
@NullMarked
package org.chr4j.samples.flogic;

import org.jspecify.annotations.NullMarked;
