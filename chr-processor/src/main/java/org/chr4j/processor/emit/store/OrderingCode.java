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
import org.chr4j.processor.emit.code.Names;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Index;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Range;
import org.chr4j.runtime.store.OrderedIndex;
import org.chr4j.runtime.store.Ranks;
import org.chr4j.runtime.store.TreeEntry;

/** Writes what one ordered index adds to a store. */
record OrderingCode(Names names, Range.Ordering ordering) {
  void addTo(TypeSpec.Builder store) {
    String suffix = names.index(ordering);
    ClassName name = names.store(ordering.symbol()).nestedClass("Index" + suffix);
    ClassName node = names.node(ordering.symbol());
    List<CodeBlock> key =
        ordering.keys().stream().map(part -> read(part.rewrite(OrderingCode::fixed))).toList();
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.STATIC, Modifier.FINAL)
            .superclass(Code.generic(OrderedIndex.class, node))
            .addMethod(
                getter(
                    "hash",
                    TypeName.INT,
                    Code.hash(new Index(ordering.symbol(), ordering.keys(), false), key)))
            .addMethod(
                ordering.rank().type().isInteger()
                    ? getter("rank", TypeName.LONG, read(ordering.rank()))
                    : getter("value", ClassName.OBJECT, read(ordering.rank())))
            .addMethod(
                getter(
                    "entry", ClassName.get(TreeEntry.class), CodeBlock.of("node.entry$L", suffix)))
            .addMethod(
                Code.override("setEntry", Modifier.PROTECTED, TypeName.VOID)
                    .addParameter(node, "node")
                    .addParameter(TreeEntry.class, "entry")
                    .addStatement("node.entry$L = entry", suffix)
                    .build());
    if (ordering.reach() != null) {
      type.addMethod(getter("reach", TypeName.LONG, read(ordering.reach())));
    }
    store
        .addField(
            FieldSpec.builder(name, "index" + suffix, Modifier.FINAL)
                .initializer("new $T()", name)
                .build())
        .addType(type.build());
  }

  CodeBlock call(String method) {
    return Code.statement("index$L.$L(node)", names.index(ordering), method);
  }

  /** An entry never moves, so a node whose key a binding could change gets none. */
  private static Expr fixed(Expr part) {
    return part.is(Operator.Kind.PARAMETER) && part.type().isTerm()
        ? Exprs.library(
            Ranks.class, "fixed", JavaType.TERM, Operator.Reads.NOTHING, Operator.Risk.THROWS, part)
        : part;
  }

  private CodeBlock read(Expr key) {
    return ExprCode.simple(
        Index.reading(key, Code.fieldsOf("node", names.arguments(ordering.symbol()))));
  }

  private MethodSpec getter(String name, TypeName returns, CodeBlock value) {
    return Code.override(name, Modifier.PROTECTED, returns)
        .addParameter(names.node(ordering.symbol()), "node")
        .addStatement("return $L", value)
        .build();
  }
}
