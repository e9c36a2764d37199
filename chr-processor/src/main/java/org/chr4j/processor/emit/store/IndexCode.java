package org.chr4j.processor.emit.store;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.emit.code.ExprCode;
import org.chr4j.processor.emit.code.Identifiers;
import org.chr4j.processor.emit.code.Names;
import org.chr4j.processor.ir.Index;
import org.chr4j.runtime.store.HashIndex;
import org.chr4j.runtime.store.Hashing;
import org.chr4j.runtime.store.LazyIndex;
import org.chr4j.runtime.store.MovableIndex;

/** Writes what one index adds to a store. */
final class IndexCode {
  private final Index index;
  private final String suffix;
  private final String slotField;
  private final ClassName node;
  private final CodeBlock currentHash;
  private final CodeBlock linkedHash;

  IndexCode(Names names, Index index) {
    List<String> fields = Code.fieldsOf("node", names.arguments(index.symbol()));
    this.index = index;
    this.suffix = names.index(index);
    this.slotField = names.slotField(index);
    this.node = names.node(index.symbol());
    this.currentHash =
        index.isOfUnsettled()
            ? CodeBlock.of("$T.finish(node.settled ? 1 : 0)", Hashing.class)
            : Code.hash(
                index,
                index.keys().stream()
                    .map(key -> ExprCode.simple(Index.reading(key, fields)))
                    .toList());
    this.linkedHash =
        NodeEmitter.keepsHash(index) ? CodeBlock.of("node.hash$L", suffix) : currentHash;
  }

  void addTo(TypeSpec.Builder store, ClassName owner, MethodSpec.Builder constructor) {
    ClassName type = owner.nestedClass("Index" + suffix);
    store.addField(
        FieldSpec.builder(type, "index" + suffix, Modifier.FINAL)
            .initializer("new $T()", type)
            .build());
    if (!index.lazy()) {
      constructor.addStatement("register(index$L)", suffix);
    }
    if (!index.isMovable() && !index.lazy()) {
      constructor.addStatement("program.$L = index$L.slots", slotField, suffix);
    }
    store.addType(accessors(type));
  }

  /**
   * Hashes come first, so that a user's {@code hashCode} that throws leaves nothing half linked.
   */
  CodeBlock hash() {
    return NodeEmitter.keepsHash(index) && !index.lazy()
        ? Code.statement("$L = $L", linkedHash, currentHash)
        : Code.NOTHING;
  }

  CodeBlock link() {
    if (index.lazy()) {
      return Code.statement("index$L.add(node)", suffix);
    }
    return CodeBlock.builder()
        .addStatement("node.next$1L = index$1L.push($2L, node)", suffix, linkedHash)
        .add(
            Code.when(
                CodeBlock.of("node.next$L != null", suffix),
                Code.statement("node.next$1L.previous$1L = node", suffix)))
        .build();
  }

  CodeBlock unlink() {
    if (index.lazy()) {
      return Code.statement("index$L.remove(node)", suffix);
    }
    return CodeBlock.builder()
        .add(
            Code.when(
                CodeBlock.of("node.next$L != null", suffix),
                Code.statement("node.next$1L.previous$1L = node.previous$1L", suffix)))
        .beginControlFlow("if (node.previous$L == null)", suffix)
        .addStatement("index$1L.setFirst($2L, node.next$1L)", suffix, linkedHash)
        .nextControlFlow("else")
        .addStatement("node.previous$1L.next$1L = node.next$1L", suffix)
        .addStatement("node.previous$L = null", suffix)
        .endControlFlow()
        .build();
  }

  private TypeSpec accessors(ClassName name) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.STATIC, Modifier.FINAL)
            .superclass(
                Code.generic(
                    index.lazy()
                        ? LazyIndex.class
                        : index.isMovable() ? MovableIndex.class : HashIndex.class,
                    node));
    for (String link : List.of("next", "previous")) {
      type.addMethod(onNode(link, node).addStatement("return node.$L$L", link, suffix).build());
      type.addMethod(
          onNode("set" + Identifiers.capitalise(link), TypeName.VOID)
              .addParameter(node, link)
              .addStatement("node.$1L$2L = $1L", link, suffix)
              .build());
    }
    type.addMethod(
        onNode("linkedHash", TypeName.INT).addStatement("return $L", linkedHash).build());
    if (index.isMovable() || index.lazy()) {
      type.addMethod(
          onNode("currentHash", TypeName.INT).addStatement("return $L", currentHash).build());
      type.addMethod(
          onNode("setLinkedHash", TypeName.VOID)
              .addParameter(int.class, "hash")
              .addStatement("$L = hash", linkedHash)
              .build());
    }
    return type.build();
  }

  private MethodSpec.Builder onNode(String name, TypeName returns) {
    return Code.override(name, Modifier.PROTECTED, returns).addParameter(node, "node");
  }
}
