package org.chr4j.processor.ir;

import java.util.List;
import org.chr4j.processor.host.JavaType;

/** A handler whose constraints the rules may tell and ask. */
public record UsedHandler(JavaType.Declared source, String packageName, List<Symbol> symbols) {}
