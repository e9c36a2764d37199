package org.chr4j.processor.plan;

import java.util.List;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;

/**
 * Tests a rule on given constraints, for a trace that explains why it does not fire.
 *
 * @param conditions the steps of each conjunct of the guard, then of each {@code absent}
 */
public record Probe(Rule rule, List<Local> heads, List<Step> match, List<List<Step>> conditions) {}
