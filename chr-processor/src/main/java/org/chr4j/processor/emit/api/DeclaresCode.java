package org.chr4j.processor.emit.api;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import java.util.List;
import java.util.stream.Collectors;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.runtime.engine.Declares;

/** Writes the annotation in which a handler's declarations travel with its class file. */
public final class DeclaresCode {
  private DeclaresCode() {}

  /** Returns no annotation if a name is too long for a constant. */
  public static List<AnnotationSpec> annotations(List<Symbol> declared) {
    List<String> entries = declared.stream().map(DeclaresCode::entry).toList();
    if (entries.stream().anyMatch(entry -> entry.length() > Code.LONGEST_STRING)) {
      return List.of();
    }
    CodeBlock value =
        entries.stream().map(Code::string).collect(CodeBlock.joining(",$W", "{", "}"));
    return List.of(AnnotationSpec.builder(Declares.class).addMember("value", value).build());
  }

  private static String entry(Symbol symbol) {
    return symbol.parameters().stream()
        .map(parameter -> parameter.type().erased().toString())
        .collect(Collectors.joining(", ", symbol.name() + "(", ")"));
  }
}
