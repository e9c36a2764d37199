package org.chr4j.processor.ir;

import java.util.List;
import org.chr4j.processor.host.Component;
import org.chr4j.processor.host.JavaType;
import org.jspecify.annotations.Nullable;

/**
 * A type whose values generated code can take apart and make again, and so save.
 *
 * @param components those of a record, or null for an enum
 */
public record DataType(JavaType.Declared type, @Nullable List<Component> components) {}
