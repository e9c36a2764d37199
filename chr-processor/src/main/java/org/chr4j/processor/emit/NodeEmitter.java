package org.chr4j.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.Index;
import org.chr4j.processor.plan.StorePlan;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.store.TrackedNode;

/** Writes the class of a stored constraint: its arguments unboxed, and its links in each index. */
final class NodeEmitter {
  private NodeEmitter() {}

  static TypeSpec.Builder emit(Unit unit, StorePlan store) {
    Symbol symbol = store.symbol();
    Names names = unit.names();
    TypeSpec.Builder type =
        TypeSpec.classBuilder(names.node(symbol))
            .addModifiers(Modifier.FINAL)
            .superclass(store.tracked() ? TrackedNode.class : Node.class);
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
    if (store.tracked()) {
      constructor.addParameter(names.store(symbol), "store").addStatement("super(store)");
    }
    Code.addFields(type, constructor, unit.payload(symbol));
    for (Index index : store.indexes()) {
      type.addField(names.node(symbol), "next" + names.index(index));
      type.addField(names.node(symbol), "previous" + names.index(index));
      if (keepsHash(index)) {
        type.addField(int.class, "hash" + names.index(index));
      }
    }
    type.addMethod(constructor.build())
        .addMethod(unit.toTerm(symbol))
        .addMethod(unit.toRecord(symbol));
    if (!unit.mode().origin().isEmpty()) {
      type.addMethod(Code.getter("origin", Modifier.PUBLIC, ClassName.OBJECT, "fact"));
    }
    return type;
  }

  /** A hash of primitives is cheaper to compute again than to keep. */
  static boolean keepsHash(Index index) {
    return !index.positions().stream()
        .allMatch(position -> index.symbol().type(position) instanceof JavaType.Primitive);
  }
}
