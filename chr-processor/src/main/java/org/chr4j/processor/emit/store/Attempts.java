package org.chr4j.processor.emit.store;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.emit.code.Code;
import org.jspecify.annotations.Nullable;

/** Writes a method that tries occurrences in turn, for as long as each says to go on. */
final class Attempts {
  /** So many calls keep a method small enough for the JIT to compile. */
  private static final int CALLS_PER_METHOD = 48;

  /**
   * Code that tries some occurrences, and returns unless they all say to go on.
   *
   * @param soleCall set if the code does nothing but pass on the signal of this call
   */
  record Attempt(CodeBlock code, int calls, @Nullable CodeBlock soleCall) {
    Attempt when(CodeBlock condition) {
      return new Attempt(Code.when(condition, code), calls, null);
    }
  }

  private Attempts() {}

  static Attempt of(CodeBlock call, CodeBlock beforeReturn) {
    return new Attempt(
        Code.when(
            CodeBlock.of("(signal = $L) != $L", call, Code.signal("NEXT")),
            beforeReturn.toBuilder().addStatement("return signal").build()),
        1,
        beforeReturn.isEmpty() ? call : null);
  }

  /** Adds a method that makes the attempts in turn, through further methods if there are many. */
  static void addTo(
      TypeSpec.Builder type, String name, List<ParameterSpec> parameters, List<Attempt> attempts) {
    List<List<Attempt>> chunks = chunks(attempts);
    CodeBlock code =
        inTurn(chunks.size() == 1 ? attempts : delegate(type, name, parameters, chunks));
    type.addMethod(
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE)
            .returns(int.class)
            .addParameters(parameters)
            .addParameter(int.class, "depth")
            .addCode(code)
            .build());
  }

  /** Gives each chunk a method, and returns the attempts that call those. */
  private static List<Attempt> delegate(
      TypeSpec.Builder type,
      String name,
      List<ParameterSpec> parameters,
      List<List<Attempt>> chunks) {
    CodeBlock arguments = Code.list(Code.namesOf(parameters), "depth");
    List<Attempt> calls = new ArrayList<>();
    for (List<Attempt> chunk : chunks) {
      String method = name + (calls.size() + 1);
      addTo(type, method, parameters, chunk);
      calls.add(of(CodeBlock.of("$L($L)", method, arguments), Code.NOTHING));
    }
    return calls;
  }

  private static CodeBlock inTurn(List<Attempt> attempts) {
    CodeBlock last = attempts.get(attempts.size() - 1).soleCall();
    List<Attempt> tested = attempts.subList(0, attempts.size() - (last == null ? 0 : 1));
    CodeBlock.Builder code = CodeBlock.builder();
    if (!tested.isEmpty()) {
      code.addStatement("int signal");
    }
    tested.forEach(attempt -> code.add(attempt.code()));
    return code.addStatement("return $L", last == null ? Code.signal("NEXT") : last).build();
  }

  private static List<List<Attempt>> chunks(List<Attempt> attempts) {
    List<List<Attempt>> chunks = new ArrayList<>();
    int calls = 0;
    for (Attempt attempt : attempts) {
      calls += attempt.calls();
      if (chunks.isEmpty() || calls > CALLS_PER_METHOD) {
        chunks.add(new ArrayList<>());
        calls = attempt.calls();
      }
      chunks.get(chunks.size() - 1).add(attempt);
    }
    return chunks;
  }
}
