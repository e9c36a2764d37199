package org.chr4j.runtime.sat;

/**
 * The work done since a solver was made.
 *
 * @param variables propositional variables, those for atoms that rules made included
 * @param decisions guesses
 * @param conflicts dead ends, each of which taught a clause
 * @param propagations assigned literals whose consequences were followed
 * @param restarts returns to the top of the search
 * @param learnedClauses learned clauses of three or more literals that are still kept
 * @param generatedClauses clauses that a theory supplied
 */
public record Statistics(
    int variables,
    long decisions,
    long conflicts,
    long propagations,
    long restarts,
    int learnedClauses,
    long generatedClauses) {}
