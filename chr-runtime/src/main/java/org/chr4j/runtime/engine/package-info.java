/**
 * Support for generated code, not for users: what all modes share of running rules. That is limits,
 * unification and waking, and the frames that stand in for the Java stack past a certain depth.
 */
@NullMarked
package org.chr4j.runtime.engine;

import org.jspecify.annotations.NullMarked;
