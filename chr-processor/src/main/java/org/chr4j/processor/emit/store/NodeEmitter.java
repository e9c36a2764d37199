package org.chr4j.processor.emit.store;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.emit.code.Names;
import org.chr4j.processor.emit.code.RowCode;
import org.chr4j.processor.emit.code.Unit;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Index;
import org.chr4j.processor.ir.Needs;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.StorePlan;
import org.chr4j.runtime.store.Trail;
import org.chr4j.runtime.store.TreeEntry;

/** Writes the class of a stored constraint: its arguments unboxed, and its links in each index. */
public final class NodeEmitter {
  private NodeEmitter() {}

  public static TypeSpec.Builder emit(Unit unit, StorePlan store) {
    Symbol symbol = store.symbol();
    if (unit.layout(symbol) instanceof RowCode rows) {
      return new TableEmitter(unit, rows).node();
    }
    Names names = unit.names();
    TypeSpec.Builder type =
        TypeSpec.classBuilder(names.node(symbol))
            .addModifiers(Modifier.FINAL)
            .superclass(unit.usage().nodeBase(store.symbol()));
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
    if (unit.isTracked(store.symbol())) {
      constructor.addParameter(names.store(symbol), "store").addStatement("super(store)");
    }
    Set<String> mutable = new HashSet<>();
    unit.usage()
        .updates(store.symbol())
        .forEach(
            changed ->
                changed.forEach(position -> mutable.add(names.arguments(symbol).get(position))));
    for (ParameterSpec field : unit.payload(symbol)) {
      type.addField(
          field.type(),
          field.name(),
          mutable.contains(field.name()) ? new Modifier[0] : new Modifier[] {Modifier.FINAL});
      constructor.addParameter(field).addStatement("this.$1N = $1N", field);
    }
    for (Index index : unit.usage().indexes(store.symbol())) {
      type.addField(names.node(symbol), "next" + names.index(index));
      type.addField(names.node(symbol), "previous" + names.index(index));
      if (keepsHash(index)) {
        type.addField(int.class, "hash" + names.index(index));
      }
    }
    unit.usage()
        .orderings(symbol)
        .forEach(ordering -> type.addField(TreeEntry.class, "entry" + names.index(ordering)));
    type.addMethod(constructor.build())
        .addMethod(unit.toTerm(symbol))
        .addMethods(unit.toExactTerm(symbol))
        .addMethods(unit.passIntegers(symbol));
    // An adaptive handler shows its facts.
    if (unit.needs().history() != Needs.History.IN_DERIVATION) {
      unit.withRecord(type, symbol);
    }
    if (!unit.mode().origin().isEmpty()) {
      type.addMethod(Code.getter("origin", Modifier.PUBLIC, ClassName.OBJECT, "fact"));
    }
    if (unit.needs().bareBindings() && store.wakes()) {
      MethodSpec.Builder shorten =
          Code.override("shorten", Modifier.PUBLIC, TypeName.VOID)
              .addParameter(Trail.class, "trail");
      store
          .watched()
          .forEach(
              position ->
                  shorten.addStatement("trail.shorten($L)", names.arguments(symbol).get(position)));
      type.addMethod(shorten.build());
    }
    return type;
  }

  /** A hash of primitives is cheaper to compute again than to keep. */
  static boolean keepsHash(Index index) {
    return index.isOfUnsettled()
        || index.lazy()
        || !index.positions().stream()
            .allMatch(position -> index.symbol().type(position) instanceof JavaType.Primitive);
  }
}
