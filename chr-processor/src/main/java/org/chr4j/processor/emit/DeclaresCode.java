package org.chr4j.processor.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import java.util.List;
import java.util.stream.Collectors;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.runtime.engine.Declares;

/** Writes the annotation in which a handler's declarations travel with its class file. */
final class DeclaresCode {
  private DeclaresCode() {}

  static AnnotationSpec annotation(List<Symbol> symbols) {
    CodeBlock entries =
        symbols.stream()
            .filter(symbol -> symbol.variant() == Symbol.Variant.POSITIVE)
            .map(symbol -> CodeBlock.of("$S", entry(symbol)))
            .collect(CodeBlock.joining(",$W", "{", "}"));
    return AnnotationSpec.builder(Declares.class).addMember("value", entries).build();
  }

  private static String entry(Symbol symbol) {
    return symbol.parameters().stream()
        .map(parameter -> parameter.type().erased().toString())
        .collect(Collectors.joining(", ", symbol.name() + "(", ")"));
  }
}
