/**
 * What the rules of a handler compiled with {@code trace = true} did, and why. Start from {@link
 * org.chr4j.runtime.trace.Trace}. {@code Recorder}, {@code RuleOutline} and {@code GuardProbe} are
 * for generated code only.
 */
@NullMarked
package org.chr4j.runtime.trace;

import org.jspecify.annotations.NullMarked;
