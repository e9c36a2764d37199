/**
 * A conflict-driven clause-learning SAT solver that knows nothing of CHR. Users start at {@link
 * org.chr4j.runtime.sat.SatSolver}; {@link org.chr4j.runtime.sat.Cdcl} and its companions are for
 * the theory of SAT mode. The design follows Eén and Sörensson, "An Extensible SAT-solver", with
 * the glue of Audemard and Simon, "Predicting Learnt Clauses Quality in Modern SAT Solvers".
 */
@NullMarked
package org.chr4j.runtime.sat;

import org.jspecify.annotations.NullMarked;
