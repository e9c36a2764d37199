package org.chr4j.processor.emit.matcher;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.emit.code.Unit;
import org.chr4j.runtime.engine.Continuation;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Makes a matcher its own frame. Each point where its work can be resumed gets a number, a factory
 * that saves the values that are live there, and a case in {@code run}.
 */
final class Frames {
  /** A method to go on with, and the values for its parameters. */
  record Target(String method, List<ParameterSpec> saved) {}

  /** Only a choice has more than one target. */
  private record Point(String name, List<Target> targets, @Nullable CodeBlock needed) {
    List<ParameterSpec> saved() {
      return targets.stream().flatMap(target -> target.saved().stream()).distinct().toList();
    }
  }

  private final Unit unit;
  private final ClassName matcher;
  private final Map<String, Point> points = new LinkedHashMap<>();
  private final boolean sharesFields;
  private int choices;

  Frames(Unit unit, ClassName matcher, boolean sharesFields) {
    this.sharesFields = sharesFields;
    this.unit = unit;
    this.matcher = matcher;
  }

  /**
   * Returns code that makes a frame which will call the method, with the values for its parameters.
   *
   * @param needed a test that fails once the frame is pointless, if there is one
   */
  CodeBlock of(
      String method,
      List<ParameterSpec> saved,
      List<ParameterSpec> values,
      @Nullable CodeBlock needed) {
    points.putIfAbsent(method, new Point(method, List.of(new Target(method, saved)), needed));
    return CodeBlock.of("$LFrame($L)", method, Code.list("program", Code.namesOf(values)));
  }

  /** Returns code that makes one frame for all the alternatives of a choice. */
  CodeBlock ofChoice(List<Target> alternatives) {
    Point point = new Point("choice" + ++choices, alternatives, null);
    points.put(point.name(), point);
    return CodeBlock.of(
        "$LFrame($L)", point.name(), Code.list("program", Code.namesOf(point.saved())));
  }

  /** Returns the statements that leave a frame and unwind. */
  static CodeBlock spill(CodeBlock frame) {
    return CodeBlock.builder()
        .addStatement("program.engine.suspend($L)", frame)
        .addStatement("return $L", Code.signal("UNWIND"))
        .build();
  }

  /** Adds the members of a frame, if any point was asked for; the store finishes a loop back. */
  void addTo(TypeSpec.Builder type, @Nullable CodeBlock loopingStore) {
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE);
    if (points.isEmpty()) {
      type.addMethod(constructor.build());
      return;
    }
    type.superclass(Continuation.class);
    Code.addFields(type, constructor, List.of(unit.program()));
    if (points.size() > 1) {
      Code.addFields(type, constructor, List.of(ParameterSpec.builder(int.class, "at").build()));
    }
    points.values().stream()
        .flatMap(point -> point.saved().stream().map(value -> fieldOf(point, value)))
        .distinct()
        .forEach(value -> type.addField(value.type(), value.name(), Modifier.PRIVATE));
    type.addMethod(constructor.build());
    List<CodeBlock> calls = new ArrayList<>();
    for (Point point : points.values()) {
      type.addMethod(factory(point, calls.size()));
      if (point.needed() != null) {
        String here = points.size() > 1 ? "at == " + calls.size() + " && " : "";
        type.addMethod(
            Code.getter(
                "isSpent",
                Modifier.PUBLIC,
                TypeName.BOOLEAN,
                CodeBlock.of("$L!$L", here, point.needed())));
      }
      for (Target target : point.targets()) {
        calls.add(
            CodeBlock.of(
                "$L($L)",
                target.method(),
                Code.list(
                    "program",
                    target.saved().stream().map(value -> fieldOf(point, value).name()).toList(),
                    0)));
      }
    }
    MethodSpec.Builder run = newRun();
    if (choices > 0) {
      type.addMethod(newRun().addStatement("return run(engine, 0)").build());
      run.addParameter(int.class, "alternative");
    }
    run.addCode("int signal = $L;\n", oneOf(calls));
    if (loopingStore == null) {
      run.addStatement("return signal != $L", Code.signal("UNWIND"));
    } else {
      run.addStatement("return $L.finish(signal, 0)", loopingStore);
    }
    type.addMethod(run.build());
  }

  /** A predicate has the variables of all its clauses, so there the points share their fields. */
  private ParameterSpec fieldOf(Point point, ParameterSpec value) {
    if (!sharesFields || !value.type().equals(ClassName.get(Term.class))) {
      return value;
    }
    int slot =
        point.saved().stream()
            .filter(other -> other.type().equals(value.type()))
            .toList()
            .indexOf(value);
    return ParameterSpec.builder(value.type(), "term$" + slot).build();
  }

  private CodeBlock oneOf(List<CodeBlock> calls) {
    if (calls.size() == 1) {
      return calls.get(0);
    }
    String selector = choices == 0 ? "at" : points.size() == 1 ? "alternative" : "at + alternative";
    CodeBlock.Builder code = CodeBlock.builder().add("switch ($L) {\n$>", selector);
    for (int i = 0; i < calls.size(); i++) {
      code.add("$L -> $L;\n", i + 1 < calls.size() ? "case " + i : "default", calls.get(i));
    }
    return code.add("$<}").build();
  }

  private static MethodSpec.Builder newRun() {
    return Code.override("run", Modifier.PUBLIC, TypeName.BOOLEAN)
        .addParameter(Engine.class, "engine");
  }

  private MethodSpec factory(Point point, int number) {
    MethodSpec.Builder factory =
        MethodSpec.methodBuilder(point.name() + "Frame")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(Continuation.class)
            .addParameter(unit.program())
            .addParameters(point.saved())
            .addStatement(
                "$1T frame = new $1T($2L)",
                matcher,
                Code.list("program", points.size() > 1 ? number : List.of()));
    point
        .saved()
        .forEach(value -> factory.addStatement("frame.$N = $N", fieldOf(point, value), value));
    return factory.addStatement("return frame").build();
  }
}
