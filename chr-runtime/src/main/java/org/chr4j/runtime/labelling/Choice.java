package org.chr4j.runtime.labelling;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;

/**
 * Something to decide.
 *
 * @param alternatives each tells one value under the label that it is given
 * @param settled whether the store already implies one of the alternatives
 */
record Choice(List<IntConsumer> alternatives, BooleanSupplier settled) {}
