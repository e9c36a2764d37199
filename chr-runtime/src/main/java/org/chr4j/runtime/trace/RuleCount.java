package org.chr4j.runtime.trace;

/**
 * How much work a rule did, including work that was undone.
 *
 * @param rule the rule's name
 * @param tries how often an active constraint tried one of its heads
 * @param firings how often it fired; one try can fire with many partners
 */
public record RuleCount(String rule, long tries, long firings) {}
