package org.chr4j.shell.lmntal.check;

import java.util.List;
import java.util.Map;

/**
 * A checked program.
 *
 * @param rules all of them, however deeply nested; templates refer to them by index
 * @param modules the rules of each module, by its name
 */
public record Program(Template process, List<Rule> rules, Map<String, List<Integer>> modules) {}
