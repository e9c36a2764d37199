package org.chr4j.processor.emit.store;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.emit.code.RowCode;
import org.chr4j.processor.emit.code.Unit;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.runtime.search.TableStore;
import org.chr4j.runtime.store.Row;
import org.chr4j.runtime.store.RowNode;
import org.chr4j.runtime.store.Table;

/** Writes what a store and its node class have if the constraints are rows of a table. */
final class TableEmitter {
  private final Unit unit;
  private final RowCode rows;
  private final Symbol symbol;
  private final ClassName node;
  private final List<String> arguments;

  TableEmitter(Unit unit, RowCode rows) {
    this.unit = unit;
    this.rows = rows;
    this.symbol = rows.store().symbol();
    this.node = unit.names().node(symbol);
    this.arguments = unit.names().arguments(symbol);
  }

  TypeSpec.Builder node() {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(node).addModifiers(Modifier.FINAL).superclass(RowNode.class);
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder().addParameter(Row.class, "row").addStatement("super(row)");
    for (int i = 0; i < symbol.arity(); i++) {
      CodeBlock cell =
          i == rows.keyPosition()
              ? CodeBlock.of("row.key()")
              : CodeBlock.of("row.get($L)", rows.column(i));
      type.addField(Code.type(symbol.type(i)), arguments.get(i), Modifier.FINAL);
      constructor.addStatement("this.$L = $L", arguments.get(i), rows.narrowed(i, cell));
    }
    return unit.withRecord(
        type.addMethod(constructor.build())
            .addMethod(unit.toTerm(symbol))
            .addMethods(unit.passIntegers(symbol)),
        symbol);
  }

  void addStorage(TypeSpec.Builder store, MethodSpec.Builder constructor) {
    int values = rows.isKeyed() ? symbol.arity() - 1 : symbol.arity();
    constructor.addStatement(
        "$L = new $T(trail, this, $L)", rows.table(), rows.tableClass(), values);
    if (rows.isKeyed()) {
      store.addMethod(
          Code.getter("keyPosition", Modifier.PROTECTED, TypeName.INT, rows.keyPosition()));
    }
    store
        .superclass(Code.generic(TableStore.class, node))
        .addMethod(add())
        .addMethod(
            Code.getter("table", Modifier.PROTECTED, ClassName.get(Table.class), rows.table()))
        .addMethod(
            Code.override("nodeOf", Modifier.PROTECTED, node)
                .addParameter(Row.class, "row")
                .addStatement("return new $T(row)", node)
                .build());
  }

  private MethodSpec add() {
    MethodSpec.Builder add =
        MethodSpec.methodBuilder("add")
            .addModifiers(Modifier.PRIVATE)
            .returns(long.class)
            .addParameters(unit.payload(symbol))
            .addStatement("$T table = $L", rows.tableClass(), rows.table())
            .addStatement(
                "int row = table.add($L)", rows.isKeyed() ? arguments.get(rows.keyPosition()) : "");
    for (int i = 0; i < symbol.arity(); i++) {
      if (i != rows.keyPosition()) {
        add.addStatement("table.set(row, $L, $L)", rows.column(i), arguments.get(i));
      }
    }
    return add.addStatement("return table.id(row)").build();
  }
}
