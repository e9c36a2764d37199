/**
 * Plans, and the lowering that makes the plain one. A plan says how each occurrence finds its
 * partners, as steps in which a {@link org.chr4j.processor.ir.MatchStep.Scan} makes a loop of all
 * that follow it. Nothing here optimises.
 */
@NullMarked
package org.chr4j.processor.plan;

import org.jspecify.annotations.NullMarked;
