/**
 * Support for generated code, not for users: the Prolog library, the primitives that it rests on,
 * and the state that they keep. Control, which needs choice points, is in {@code search}.
 */
@NullMarked
package org.chr4j.runtime.prolog;

import org.jspecify.annotations.NullMarked;
