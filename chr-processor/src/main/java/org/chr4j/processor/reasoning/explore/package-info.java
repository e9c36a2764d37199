/** Lists what a goal can do in any rule order, alone or given further constraints. */
@NullMarked
package org.chr4j.processor.reasoning.explore;

import org.jspecify.annotations.NullMarked;
