package org.chr4j.processor.emit.code;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Index;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.runtime.builtin.Conversions;
import org.chr4j.runtime.engine.Signal;
import org.chr4j.runtime.store.Hashing;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.JavaObject;
import org.chr4j.runtime.term.Terms;

/** Small pieces of Java source. */
public final class Code {
  /** A string constant holds at most 65,535 bytes, and a character can take three. */
  public static final int LONGEST_STRING = 20_000;

  /** {@link Hashing#finish} takes so many parts at most. */
  private static final int LONGEST_FINISHED_KEY = 3;

  public static final CodeBlock NOTHING = CodeBlock.of("");

  private Code() {}

  public static TypeName type(JavaType type) {
    if (type instanceof JavaType.Primitive primitive) {
      return className(primitive.boxed()).unbox();
    } else if (type instanceof JavaType.Array array) {
      return ArrayTypeName.of(type(array.component()));
    } else if (type instanceof JavaType.Wildcard wildcard) {
      TypeName bound = type(wildcard.bound());
      return wildcard.upper()
          ? WildcardTypeName.subtypeOf(bound)
          : WildcardTypeName.supertypeOf(bound);
    }
    JavaType.Declared declared = (JavaType.Declared) type;
    return declared.arguments().isEmpty()
        ? className(declared)
        : ParameterizedTypeName.get(
            className(declared),
            declared.arguments().stream().map(Code::type).toArray(TypeName[]::new));
  }

  public static ClassName className(JavaType.Declared type) {
    List<String> names = type.names();
    return ClassName.get(
        type.packageName(), names.get(0), names.subList(1, names.size()).toArray(new String[0]));
  }

  public static TypeName generic(Class<?> raw, TypeName... arguments) {
    return ParameterizedTypeName.get(ClassName.get(raw), arguments);
  }

  /** Joins code, strings and collections of either with commas. */
  public static CodeBlock list(Object... items) {
    List<CodeBlock> flat = new ArrayList<>();
    for (Object item : items) {
      for (Object part : item instanceof Collection<?> parts ? parts : List.of(item)) {
        flat.add(CodeBlock.of("$L", part));
      }
    }
    return CodeBlock.join(flat, ", ");
  }

  public static CodeBlock string(String text) {
    if (text.length() <= LONGEST_STRING) {
      return CodeBlock.of("$L", quote(text));
    }
    List<CodeBlock> pieces = new ArrayList<>();
    for (int start = 0; start < text.length(); start += LONGEST_STRING) {
      pieces.add(string(text.substring(start, Math.min(text.length(), start + LONGEST_STRING))));
    }
    return CodeBlock.of("$T.join(\"\", $L).intern()", String.class, list(pieces));
  }

  /** JavaPoet would take U+2028 and its like in a literal for the end of a line. */
  private static String quote(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (char c : text.toCharArray()) {
      int escape = "\"\\\n\r".indexOf(c);
      if (escape >= 0) {
        literal.append('\\').append("\"\\nr".charAt(escape));
      } else {
        literal.append(c < ' ' || c > '~' ? unicodeEscape(c) : Character.toString(c));
      }
    }
    return literal.append('"').toString();
  }

  public static String unicodeEscape(char character) {
    return "\\u" + Integer.toHexString(0x10000 | character).substring(1);
  }

  public static CodeBlock signal(String name) {
    return CodeBlock.of("$T.$L", Signal.class, name);
  }

  /** Returns a constraint's arguments as parameters with the given names. */
  public static List<ParameterSpec> parameters(Symbol symbol, List<String> names) {
    return IntStream.range(0, symbol.arity())
        .mapToObj(i -> ParameterSpec.builder(type(symbol.type(i)), names.get(i)).build())
        .toList();
  }

  public static List<String> namesOf(List<ParameterSpec> parameters) {
    return parameters.stream().map(ParameterSpec::name).toList();
  }

  public static List<String> fieldsOf(String owner, List<String> names) {
    return names.stream().map(name -> owner + "." + name).toList();
  }

  public static MethodSpec.Builder override(String name, Modifier access, TypeName returns) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(access)
        .returns(returns);
  }

  /** Overrides a method that has no parameters with one that returns an expression. */
  public static MethodSpec getter(String name, Modifier access, TypeName returns, Object value) {
    return override(name, access, returns).addStatement("return $L", value).build();
  }

  /** Adds final fields, and has the constructor take and set them. */
  public static void addFields(
      TypeSpec.Builder type, MethodSpec.Builder constructor, List<ParameterSpec> fields) {
    for (ParameterSpec field : fields) {
      type.addField(field.type(), field.name(), Modifier.FINAL);
      constructor.addParameter(field).addStatement("this.$1N = $1N", field);
    }
  }

  public static CodeBlock when(CodeBlock condition, CodeBlock statements) {
    return CodeBlock.builder()
        .beginControlFlow("if ($L)", condition)
        .add(statements)
        .endControlFlow()
        .build();
  }

  public static CodeBlock statement(String format, Object... arguments) {
    return CodeBlock.builder().addStatement(format, arguments).build();
  }

  /** Hashes the key of an index, modulo bindings, or that of an atom, as it is written. */
  public static CodeBlock hash(List<JavaType> types, List<?> values, boolean followsBindings) {
    List<CodeBlock> parts = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      parts.add(
          followsBindings && types.get(i).isTerm()
              ? CodeBlock.of("$T.hash($L)", Terms.class, values.get(i))
              : CodeBlock.of("$T.of($L)", Hashing.class, values.get(i)));
    }
    CodeBlock key =
        parts.isEmpty() || parts.size() > LONGEST_FINISHED_KEY
            ? parts.stream()
                .reduce(
                    CodeBlock.of("0"),
                    (hash, part) -> CodeBlock.of("$T.combine($L, $L)", Hashing.class, hash, part))
            : list(parts);
    return CodeBlock.of("$T.finish($L)", Hashing.class, key);
  }

  public static CodeBlock hash(Index index, List<?> key) {
    return hash(index.keys().stream().map(Expr::type).toList(), key, true);
  }

  /** Returns a constraint as a term, given how to read its arguments. */
  public static CodeBlock toTerm(Symbol symbol, List<String> values) {
    return toTerm(symbol, values, position -> false);
  }

  /** Does the same, and keeps the class of the values at some positions. */
  static CodeBlock toTerm(Symbol symbol, List<String> values, IntPredicate exact) {
    if (values.isEmpty()) {
      return CodeBlock.of("$T.of($L)", Atom.class, string(symbol.name()));
    }
    List<CodeBlock> terms = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      Local value = new Local(values.get(i), symbol.type(i));
      boolean nullable = symbol.parameters().get(i).nullable();
      CodeBlock term =
          nullable
              ? CodeBlock.of("$T.fromNullable($L)", Conversions.class, values.get(i))
              : ExprCode.simple(Exprs.toTerm(value.read()));
      if (exact.test(i)) {
        CodeBlock kept = CodeBlock.of("$T.exactly($L)", JavaObject.class, values.get(i));
        term = nullable ? CodeBlock.of("$L == null ? $L : $L", values.get(i), term, kept) : kept;
      }
      terms.add(term);
    }
    return CodeBlock.of("$T.trusted($L)", Compound.class, list(string(symbol.name()), terms));
  }

  /** Keeps a user's text from being taken for markup, or for the end of the comment. */
  public static String javadoc(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c ->
                escaped.append(
                    "*\\@&<>{}".indexOf(c) >= 0 || c < ' '
                        ? "&#" + Math.max(c, ' ') + ";"
                        : Character.toString(c)));
    return escaped.toString();
  }
}
