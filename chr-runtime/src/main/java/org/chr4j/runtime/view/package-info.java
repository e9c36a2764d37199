/**
 * Support for generated code, not for users: aggregates and tracked absences, after Sneyers, Van
 * Weert, Schrijvers and Demoen, "Aggregates in Constraint Handling Rules".
 *
 * <p>A view, such as {@link org.chr4j.runtime.view.Groups}, is a function of the stores, as an
 * index is. It hears of every node that comes or goes, for whatever reason, so a rollback needs no
 * record of it.
 */
@NullMarked
package org.chr4j.runtime.view;

import org.jspecify.annotations.NullMarked;
