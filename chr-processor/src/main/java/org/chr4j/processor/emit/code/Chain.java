package org.chr4j.processor.emit.code;

import com.palantir.javapoet.CodeBlock;
import java.util.List;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Index;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.runtime.store.Chains;

/**
 * How code reaches the nodes that a loop goes through, newest first: a chain of an index, or the
 * list of the store. Where that is decided at run time, a hash of 0 stands for the list.
 *
 * @param before the statements that the expressions need
 * @param owner the index or the store
 */
public record Chain(
    CodeBlock before, CodeBlock owner, CodeBlock hash, CodeBlock first, CodeBlock next) {
  /** Returns the chain of a loop; {@code measured} if its length decides the order of partners. */
  public static Chain of(Names names, LayoutCode.Loop loop, boolean measured) {
    Symbol symbol = loop.scan().node().symbol();
    CodeBlock store = names.storeOf(symbol);
    Chain list =
        new Chain(
            Code.NOTHING,
            store,
            CodeBlock.of("0"),
            CodeBlock.of("$L.newest()", store),
            CodeBlock.of("($T) $L.older", names.node(symbol), loop.node()));
    Index index = loop.scan().index();
    if (index == null) {
      return list;
    }
    boolean either = loop.scan().mayVisitAll();
    CodeBlock key = Code.hash(index, loop.key());
    CodeBlock hash =
        either || loop.cursor() != null || loop.scan().range() != null
            ? CodeBlock.of("$L$$hash", loop.node())
            : key;
    CodeBlock owner = CodeBlock.of("$L.index$L", store, names.index(index));
    CodeBlock first =
        index.isMovable() || index.lazy()
            ? CodeBlock.of("$L.first($L)", owner, hash)
            : CodeBlock.of("program.$L.get($L)", names.slotField(index), hash);
    CodeBlock next = CodeBlock.of("$L.next$L", loop.node(), names.index(index));
    if (!either) {
      return new Chain(
          hash == key ? Code.NOTHING : Code.statement("int $L = $L", hash, key),
          owner,
          hash,
          first,
          next);
    }
    CodeBlock hashing =
        attempting(
            loop.scan().key(),
            Code.statement("$L = $L", hash, key),
            CodeBlock.of("// The guard raises it again, if it gets that far.\n"));
    // Nor may it depend on earlier look-ups whether a partner that throws is passed over.
    boolean required = measured || !index.keys().stream().allMatch(Exprs::isSafe);
    CodeBlock before =
        CodeBlock.builder()
            .addStatement("int $L = 0", hash)
            .add(
                Code.when(
                    index.lazy()
                        ? CodeBlock.of("$L.$L($L)", owner, required ? "require" : "isReady", store)
                        : CodeBlock.of("$L.size() > $T.FEW", store, Chains.class),
                    hashing))
            .build();
    return new Chain(
        before,
        either(hash, owner, store),
        hash,
        either(hash, first, list.first),
        either(hash, next, list.next));
  }

  /** Returns statements that compute some values, and others to run if that throws. */
  static CodeBlock attempting(List<Expr> values, CodeBlock statements, CodeBlock otherwise) {
    return values.stream().allMatch(Exprs::isSafe)
        ? statements
        : CodeBlock.builder()
            .beginControlFlow("try")
            .add(statements)
            .nextControlFlow("catch ($T error)", RuntimeException.class)
            .add(otherwise)
            .endControlFlow()
            .build();
  }

  private static CodeBlock either(CodeBlock hash, CodeBlock indexed, CodeBlock listed) {
    return CodeBlock.of("($L != 0 ? $L : $L)", hash, indexed, listed);
  }
}
