/** Rules on Apache Flink: extend {@link org.chr4j.flink.KeyedRules}, and apply it to a stream. */
@NullMarked
package org.chr4j.flink;

import org.jspecify.annotations.NullMarked;
