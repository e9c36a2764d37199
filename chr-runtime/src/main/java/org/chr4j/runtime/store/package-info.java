/**
 * Support for generated code, not for users: stored constraints, their indexes and histories,
 * logical variables, and the trail that undoes changes to them.
 */
@NullMarked
package org.chr4j.runtime.store;

import org.jspecify.annotations.NullMarked;
