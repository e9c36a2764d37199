/** For generated code: what a saved state says of its program, and how that fits another one. */
@NullMarked
package org.chr4j.runtime.image;

import org.jspecify.annotations.NullMarked;
