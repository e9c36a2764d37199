package org.chr4j.processor.ir;

import java.util.List;
import java.util.Set;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.host.JavaType;

/**
 * How a class is to be compiled.
 *
 * @param source the annotated class
 * @param packageName where the generated code goes
 * @param countedForEntailment the constraints whose changes count; none stands for all
 */
public record HandlerOptions(
    JavaType.Declared source,
    String packageName,
    List<Mode> modes,
    boolean complete,
    boolean trace,
    boolean occursCheck,
    boolean sharedHeads,
    Set<String> countedForEntailment) {}
