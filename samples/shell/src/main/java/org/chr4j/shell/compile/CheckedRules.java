package org.chr4j.shell.compile;

import java.util.List;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.RuleSet;

/** A rule file whose names and types are resolved, with the invariants about it. */
public record CheckedRules(RuleSet rules, List<Rule> invariants) {}
