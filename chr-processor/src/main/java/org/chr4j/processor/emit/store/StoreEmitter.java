package org.chr4j.processor.emit.store;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.emit.api.ModeApi;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.emit.code.Names;
import org.chr4j.processor.emit.code.RowCode;
import org.chr4j.processor.emit.code.Unit;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.StorePlan;
import org.chr4j.runtime.search.EmptyStore;
import org.chr4j.runtime.view.Source;

/** Writes the store of one kind of constraint. */
public final class StoreEmitter {
  private StoreEmitter() {}

  public static TypeSpec.Builder emit(Unit unit, ModeApi api, StorePlan store) {
    Symbol symbol = store.symbol();
    TypeSpec.Builder type =
        TypeSpec.classBuilder(unit.names().store(symbol)).addModifiers(Modifier.FINAL);
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addStatement("super(program, $L, $L)", Code.string(symbol.name()), symbol.arity());
    Code.addFields(type, constructor, List.of(unit.program()));
    new ActivationCode(unit, api, store).addTo(type);
    if (unit.usage().isNodeless(store.symbol())) {
      type.superclass(Code.generic(EmptyStore.class, unit.names().record(symbol)));
    } else if (unit.layout(symbol) instanceof RowCode rows) {
      new TableEmitter(unit, rows).addStorage(type, constructor);
    } else {
      type.superclass(Code.generic(api.storeBase(), unit.names().node(symbol)));
      addLinks(unit, store, type, constructor);
    }
    type.addMethod(constructor.build());
    api.completeStore(type.addMethod(ModeApi.isTyped(symbol)), store);
    return type;
  }

  private static void addLinks(
      Unit unit, StorePlan store, TypeSpec.Builder type, MethodSpec.Builder constructor) {
    Names names = unit.names();
    Symbol symbol = store.symbol();
    List<IndexCode> indexes =
        unit.usage().indexes(store.symbol()).stream()
            .map(index -> new IndexCode(names, index))
            .toList();
    indexes.forEach(index -> index.addTo(type, names.store(symbol), constructor));
    orderings(unit, symbol).forEach(ordering -> ordering.addTo(type));

    if (!unit.usage().isScanned(store.symbol()) && !indexes.isEmpty()) {
      constructor.addStatement(
          "findThrough(index$L)", names.index(unit.usage().indexes(store.symbol()).get(0)));
    }
    MethodSpec.Builder unlink =
        Code.override("unlink", Modifier.PROTECTED, TypeName.VOID)
            .addParameter(names.node(symbol), "node");
    unlink.addStatement("delist(node)");
    indexes.forEach(index -> unlink.addCode(index.unlink()));
    orderings(unit, symbol).forEach(ordering -> unlink.addCode(ordering.call("remove")));
    if (unit.usage().isViewed(symbol)) {
      type.addField(Code.generic(Source.class, names.node(symbol)), "source$", Modifier.FINAL);
      constructor
          .addStatement("source$$ = new $T<>(program.views$$)", Source.class)
          .addStatement("register(source$$)");
      unlink.addStatement("source$$.remove(node)");
    }
    if (store.isStored()) {
      type.addMethod(add(unit, store, indexes));
    }
    if (unit.usage().isRemovable(store.symbol())) {
      type.addMethod(
          MethodSpec.methodBuilder("remove")
              .addParameter(names.node(symbol), "node")
              .addCode(
                  unit.usage().isUnsought(store.symbol()) && unit.isTracked(store.symbol())
                      ? "hide(node);\n"
                      : "noteRemoval(node);\nunlink(node);\n")
              .build());
    }
    type.addMethod(unlink.build());
    unit.usage()
        .updates(store.symbol())
        .forEach(changed -> type.addMethod(update(unit, store, changed)));
  }

  private static Stream<OrderingCode> orderings(Unit unit, Symbol symbol) {
    return unit.usage().orderings(symbol).stream()
        .map(ordering -> new OrderingCode(unit.names(), ordering));
  }

  private static MethodSpec add(Unit unit, StorePlan store, List<IndexCode> indexes) {
    Symbol symbol = store.symbol();
    ClassName node = unit.names().node(symbol);
    List<ParameterSpec> payload = unit.payload(symbol);
    MethodSpec.Builder add =
        MethodSpec.methodBuilder("add")
            .addModifiers(Modifier.PRIVATE)
            .returns(node)
            .addParameters(payload)
            .addStatement(
                "$1T node = new $1T($2L)",
                node,
                Code.list(
                    unit.isTracked(store.symbol()) ? "this" : List.of(), Code.namesOf(payload)));
    if (symbol.variant() == Symbol.Variant.GONE) {
      // The news of a removal is never a partner, so it needs a node only for its frames.
      return add.addStatement("node.alive = true").addStatement("return node").build();
    }
    indexes.forEach(index -> add.addCode(index.hash()));
    add.addStatement("enlist(node)");
    indexes.forEach(index -> add.addCode(index.link()));
    orderings(unit, symbol).forEach(ordering -> add.addCode(ordering.call("insert")));
    if (unit.usage().isViewed(symbol)) {
      add.addStatement("source$$.insert(node)");
    }
    if (store.wakes()) {
      store
          .watched()
          .forEach(
              position ->
                  add.addStatement(
                      "trail.watch(node, $L)", unit.names().arguments(symbol).get(position)));
      if (store.is(StorePlan.Trait.ASKS)) {
        add.addStatement("node.wakes = true");
      }
    }
    add.addCode(overlook(unit, store, IntStream.range(0, symbol.arity()).boxed().toList()));
    unit.mode().origin().forEach(fact -> add.addStatement("stored($N, node)", fact));
    if (unit.isTraced()) {
      add.addStatement("program.recorder.activated(this, node)");
    }
    return add.addStatement("return node").build();
  }

  /** A node that is not first in one of its chains would have to move there, so it is replaced. */
  private static MethodSpec update(Unit unit, StorePlan store, List<Integer> changed) {
    Symbol symbol = store.symbol();
    List<String> arguments = unit.names().arguments(symbol);
    String first =
        unit.usage().indexes(store.symbol()).stream()
            .map(index -> "node.previous" + unit.names().index(index) + " == null && ")
            .collect(Collectors.joining());
    MethodSpec.Builder update =
        MethodSpec.methodBuilder(Names.update(changed))
            .addParameter(unit.names().node(symbol), "node")
            .addParameters(unit.payload(symbol))
            .beginControlFlow("if ($Lrenew(node))", first);
    changed.forEach(
        position ->
            update.addStatement(
                symbol.type(position).isTerm() ? "node.$1L = $1L.deref()" : "node.$1L = $1L",
                arguments.get(position)));
    return update
        .addCode(overlook(unit, store, changed))
        .nextControlFlow("else")
        .addStatement("remove(node)")
        .addStatement("activate($L)", Code.list(arguments, 0))
        .endControlFlow()
        .build();
  }

  /** A handler that uses this one must hear of bindings that no rule here cares about. */
  private static CodeBlock overlook(Unit unit, StorePlan store, List<Integer> positions) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (int position : positions) {
      if (unit.needs().bareBindings()
          && store.symbol().type(position).isTerm()
          && !store.watched().contains(position)) {
        code.addStatement(
            "trail.overlook($L)", unit.names().arguments(store.symbol()).get(position));
      }
    }
    return code.build();
  }
}
