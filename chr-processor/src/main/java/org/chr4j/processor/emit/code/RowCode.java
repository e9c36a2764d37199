package org.chr4j.processor.emit.code;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import java.util.List;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Index;
import org.chr4j.processor.plan.Layout;
import org.chr4j.processor.plan.StorePlan;
import org.chr4j.runtime.store.KeyedTable;
import org.chr4j.runtime.store.ListedTable;
import org.chr4j.runtime.store.Table;

/**
 * A constraint is a row of a table, and its handle is its id. Beside a handle {@code p} go {@code
 * p$key} and {@code p$row}, the row's offset, which holds only until a body runs.
 */
public record RowCode(Names names, StorePlan store, List<Index> indexes) implements LayoutCode {
  @Override
  public TypeName handle() {
    return TypeName.LONG;
  }

  @Override
  public String none() {
    return "0";
  }

  @Override
  public List<FieldSpec> programFields() {
    return List.of(FieldSpec.builder(tableClass(), names.tableField(store.symbol())).build());
  }

  @Override
  public CodeBlock argument(String node, int position) {
    return narrowed(
        position,
        position == keyPosition()
            ? CodeBlock.of("$L$$key", node)
            : isKeyed()
                ? CodeBlock.of("$L.get($L$$row, $L)", table(), node, column(position))
                : CodeBlock.of("$1L$$cells[$1L$$row + $2L]", node, column(position)));
  }

  @Override
  public CodeBlock age(String node) {
    return CodeBlock.of("$L", node);
  }

  @Override
  public CodeBlock isAlive(String node) {
    return CodeBlock.of("$1L.holds($2L$$key, $2L)", table(), node);
  }

  @Override
  public boolean meetsDead() {
    return false;
  }

  @Override
  public Header header(Loop loop) {
    return isKeyed() ? lookUp(loop) : scan(loop);
  }

  /** Written out with a constant stride, so that the JIT can unroll it and drop its checks. */
  private Header scan(Loop loop) {
    String node = loop.node();
    return new Header(
        CodeBlock.builder()
            .addStatement(
                "int $L$$start = $L.$L()", node, table(), loop.nested() ? "newest" : "first")
            .addStatement("long[] $L$$cells = $L.cells()", node, table())
            .build(),
        CodeBlock.of(
            "int $1L$$row = $1L$$start; $1L$$row >= 0; $1L$$row -= $2L",
            node,
            store.symbol().arity() + 1),
        CodeBlock.builder()
            .addStatement("long $1L = $1L$$cells[$1L$$row]", node)
            .add(Code.when(CodeBlock.of("$L < 0", node), Code.statement("continue")))
            .build());
  }

  private Header lookUp(Loop loop) {
    String node = loop.node();
    CodeBlock start = CodeBlock.of("$L.first($L$$key)", table(), node);
    CodeBlock none = CodeBlock.of("$T.NONE", Table.class);
    Cursor cursor = loop.cursor();
    if (cursor != null) {
      // Only a loop by a unique key is ever resumed, and that has one turn at most.
      CodeBlock again = CodeBlock.of("$L.find($L$$key, $L)", table(), node, cursor.node());
      start = cursor.orElse(cursor.finished() ? none : again, start);
    }
    CodeBlock next =
        store.layout() == Layout.UNIQUE_ROWS
            ? none
            : CodeBlock.of("$L.next($L$$row)", table(), node);
    return new Header(
        Code.statement("long $L$$key = $L", node, loop.key().get(0)),
        CodeBlock.of("int $1L$$row = $2L; $1L$$row >= 0; $1L$$row = $3L", node, start, next),
        Code.statement("long $1L = $2L.id($1L$$row)", node, table()));
  }

  @Override
  public CodeBlock remove(String node) {
    return Code.statement(
        isKeyed() ? "$1L.remove($2L$$row, $2L$$key)" : "$1L.remove($2L$$row)", table(), node);
  }

  @Override
  public CodeBlock removeActive(String node) {
    return Code.statement("$1L.remove($1L.first($2L$$key), $2L$$key)", table(), node);
  }

  @Override
  public CodeBlock enter(String node, List<String> arguments) {
    return Code.statement("long $L$$key = $L", node, arguments.get(keyPosition()));
  }

  @Override
  public List<ParameterSpec> saved(String node) {
    return List.of(
        ParameterSpec.builder(long.class, node).build(),
        ParameterSpec.builder(long.class, node + "$key").build());
  }

  @Override
  public CodeBlock reenter(String node) {
    return Code.statement("int $1L$$row = $2L.first($1L$$key)", node, table());
  }

  public boolean isKeyed() {
    return store.layout() != Layout.LISTED_ROWS;
  }

  public Class<?> tableClass() {
    return isKeyed() ? KeyedTable.class : ListedTable.class;
  }

  /** Returns the argument that is the key, or -1. */
  public int keyPosition() {
    return isKeyed() ? indexes.get(0).positions().get(0) : -1;
  }

  /** Returns where a row has an argument other than the key. */
  public int column(int position) {
    return isKeyed() && position > keyPosition() ? position : position + 1;
  }

  /** Casts a cell to the type of an argument. */
  public CodeBlock narrowed(int position, CodeBlock cell) {
    JavaType type = store.symbol().type(position);
    return type == JavaType.Primitive.LONG ? cell : CodeBlock.of("($T) $L", Code.type(type), cell);
  }

  public CodeBlock table() {
    return CodeBlock.of("program.$L", names.tableField(store.symbol()));
  }
}
