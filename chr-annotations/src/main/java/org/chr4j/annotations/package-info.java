/**
 * Annotations that turn a class into a Constraint Handling Rules program.
 *
 * <p>Declare constraints with {@link Constraint} and write rules with {@link Rule}, or keep both in
 * a {@link RuleFile}:
 *
 * <pre><code>
 * &#64;Constraint("gcd(long value)")
 * &#64;Rule("zero @ gcd(0) &lt;=&gt; true")
 * &#64;Rule("step @ gcd(N) \\ gcd(M) &lt;=&gt; N =&lt; M | gcd(M mod N)")
 * public class Gcd {}
 * </code></pre>
 *
 * <p>For {@code com.acme.Gcd} the processor generates {@code com.acme.gcd.GcdHandler}, which has a
 * method to tell each constraint and one to read it back. {@link Handler} selects other modes and
 * options, and {@link Confluent} asks for a check that the order of firing does not matter.
 *
 * <p>The annotations are kept in class files, so that a handler can use one that comes from a jar.
 * They are not visible to reflection.
 */
package org.chr4j.annotations;
