package org.chr4j.processor.emit.code;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import java.util.List;
import org.chr4j.processor.ir.Index;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.runtime.store.HashSlots;

/** A constraint is an object, which is its own handle. */
record NodeCode(Names names, Symbol symbol, List<Index> indexes) implements LayoutCode {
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
        .filter(index -> !index.isMovable())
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
    Index index = loop.index();
    CodeBlock chains = names.storeOf(symbol);
    CodeBlock hash = CodeBlock.of("0");
    CodeBlock start = CodeBlock.of("$L.newest()", chains);
    CodeBlock next = CodeBlock.of("($T) $L.older", handle(), loop.node());
    if (index != null) {
      chains = CodeBlock.of("$L.index$L", chains, names.index(index));
      hash = Code.hash(index, loop.key());
      start =
          index.isMovable()
              ? CodeBlock.of("$L.first($L)", chains, hash)
              : CodeBlock.of("program.$L.get($L)", names.slotField(index), hash);
      next = CodeBlock.of("$L.next$L", loop.node(), names.index(index));
    }
    Cursor cursor = loop.cursor();
    if (cursor != null) {
      String method = cursor.finished() ? "after" : "from";
      start =
          cursor.orElse(CodeBlock.of("$L.$L($L, $L)", chains, method, hash, cursor.node()), start);
    }
    return new Header(
        Code.NOTHING,
        CodeBlock.of("$1T $2L = $3L; $2L != null; $2L = $4L", handle(), loop.node(), start, next),
        Code.NOTHING);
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
