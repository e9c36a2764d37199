package org.chr4j.processor.emit.code;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Index;
import org.chr4j.processor.ir.Range;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.runtime.store.HashSlots;
import org.chr4j.runtime.store.Hashing;

/** A constraint is an object, which is its own handle. */
public record NodeCode(Names names, Symbol symbol, List<Index> indexes) implements LayoutCode {
  @Override
  public TypeName handle() {
    return names.node(symbol);
  }

  @Override
  public String none() {
    return "null";
  }

  @Override
  public List<FieldSpec> programFields() {
    TypeName slots = Code.generic(HashSlots.class, handle());
    return indexes.stream()
        .filter(index -> !index.isMovable() && !index.lazy())
        .map(index -> FieldSpec.builder(slots, names.slotField(index)).build())
        .toList();
  }

  @Override
  public CodeBlock argument(String node, int position) {
    return CodeBlock.of("$L.$L", node, names.arguments(symbol).get(position));
  }

  @Override
  public CodeBlock age(String node) {
    return CodeBlock.of("$L.id", node);
  }

  @Override
  public CodeBlock isAlive(String node) {
    return CodeBlock.of("$L.alive", node);
  }

  @Override
  public boolean meetsDead() {
    return true;
  }

  @Override
  public Header header(Loop loop) {
    Chain chain = Chain.of(names, loop, loop.scan().range() != null);
    Cursor cursor = loop.cursor();
    CodeBlock start =
        cursor == null
            ? chain.first()
            : cursor.orElse(
                CodeBlock.of(
                    "$L.$L($L, $L)", chain.owner(), cursor.method(), chain.hash(), cursor.node()),
                chain.first());
    Range range = loop.scan().range();
    if (range == null) {
      return new Header(chain.before(), clause(loop, start, chain.next()), Code.NOTHING);
    }
    String node = loop.node();
    CodeBlock index =
        CodeBlock.of("$L.index$L", names.storeOf(symbol), names.index(range.ordering()));
    CodeBlock worthIt =
        CodeBlock.of(
            "$L.isLong($L) && $L.isReady($L)",
            chain.owner(),
            Code.list(node + "$start", loop.olderThan()),
            index,
            names.storeOf(symbol));
    if (loop.scan().index() != null && loop.scan().mayVisitAll()) {
      worthIt = CodeBlock.of("$L != 0 && $L", chain.hash(), worthIt);
    }
    CodeBlock.Builder before =
        chain.before().toBuilder()
            .addStatement(
                "$T $L$$start = $L",
                handle(),
                node,
                cursor == null
                    ? start
                    : CodeBlock.of(
                        "$L && $L$$sorted ? null : $L", cursor.condition(), cursor.node(), start))
            .addStatement(
                "boolean $L$$sorted = $L",
                node,
                cursor == null
                    ? worthIt
                    : cursor.orElse(CodeBlock.of("$L$$sorted", cursor.node()), worthIt));
    CodeBlock bounds = Code.list(bounds(loop, range, before), range.ascending());
    CodeBlock first =
        CodeBlock.of(
            "$L.first($L, $L)",
            index,
            loop.scan().index() == null
                ? CodeBlock.of("$T.finish(0)", Hashing.class)
                : chain.hash(),
            bounds);
    if (cursor != null) {
      first =
          cursor.orElse(
              CodeBlock.of("$L.$L($L, $L)", index, cursor.method(), cursor.node(), bounds), first);
    }
    return new Header(
        before.build(),
        clause(
            loop,
            CodeBlock.of("$1L$$sorted ? $2L : $1L$$start", node, first),
            CodeBlock.of(
                "$1L$$sorted ? $2L.after($1L, $3L) : $4L", node, index, bounds, chain.next())),
        Code.NOTHING);
  }

  /** Adds the statements that compute the bounds of a sorted loop, and returns how to read them. */
  private static List<CodeBlock> bounds(Loop loop, Range range, CodeBlock.Builder before) {
    List<CodeBlock> bounds = new ArrayList<>();
    CodeBlock.Builder computing = CodeBlock.builder();
    for (String name : List.of("low", "high", "reach")) {
      CodeBlock value = loop.bounds().get(bounds.size());
      if (!(range.bounds().get(bounds.size()) instanceof Expr.Value)) {
        boolean ranked = range.bounds().get(bounds.size()).type().isInteger();
        before.addStatement(ranked ? "long $L$$$L = 0" : "Object $L$$$L = null", loop.node(), name);
        computing.addStatement("$L$$$L = $L", loop.node(), name, value);
        value = CodeBlock.of("$L$$$L", loop.node(), name);
      }
      bounds.add(value);
    }
    if (!computing.isEmpty()) {
      before.add(
          Code.when(
              CodeBlock.of("$L$$sorted", loop.node()),
              Chain.attempting(
                  range.bounds(),
                  computing.build(),
                  Code.statement("$L$$sorted = false", loop.node()))));
    }
    return bounds;
  }

  private CodeBlock clause(Loop loop, CodeBlock start, CodeBlock next) {
    return CodeBlock.of(
        "$1T $2L = $3L; $2L != null; $2L = $4L", handle(), loop.node(), start, next);
  }

  @Override
  public CodeBlock remove(String node) {
    return Code.statement("$L.remove($L)", names.storeOf(symbol), node);
  }

  @Override
  public CodeBlock removeActive(String node) {
    return remove(node);
  }

  @Override
  public CodeBlock enter(String node, List<String> arguments) {
    return Code.NOTHING;
  }

  @Override
  public List<ParameterSpec> saved(String node) {
    return List.of(ParameterSpec.builder(handle(), node).build());
  }

  @Override
  public CodeBlock reenter(String node) {
    return Code.NOTHING;
  }
}
