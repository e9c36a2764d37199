package org.chr4j.processor.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.diagnostic.Rejection;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.processor.host.JavaType;
import org.jspecify.annotations.Nullable;

/**
 * Reads the string of a {@code @Constraint}: {@code leq/2} or {@code edge(String from, long w)}.
 */
final class DeclarationParser {
  private static final String WORD = "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+";
  private static final Pattern IDENTIFIER = Pattern.compile(WORD);
  private static final Pattern NAME =
      Pattern.compile(
          "[\\p{Ll}\\p{Lo}][\\p{L}\\p{N}\\p{M}_]*+|'[^'\\\\]++'|[-+*/\\\\^<>=~:.?@#&$\\p{S}]++");
  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}");
  private static final Pattern BOUND = Pattern.compile("(extends|super)\\b");
  private static final Pattern NULLABLE = Pattern.compile("@Nullable\\b");
  private static final int DEEPEST_TYPE = 20;

  private final Source source;
  private final String text;
  private int position;

  private DeclarationParser(Source source) {
    this.source = source;
    this.text = source.text();
  }

  static List<Declaration> parse(Source source) {
    DeclarationParser parser = new DeclarationParser(source);
    List<Declaration> declarations = new ArrayList<>();
    do {
      declarations.add(parser.declaration());
    } while (parser.accept(','));
    if (parser.skipSpace() < parser.text.length()) {
      throw parser.expected("the end of the declaration");
    }
    return declarations;
  }

  private Declaration declaration() {
    int start = skipSpace();
    String name = name();
    Place place = new Place(source, start, position);
    if (accept('/')) {
      int arity = Integer.parseInt(expect(NUMBER, "the number of arguments"));
      Sizes.check(arity, Sizes.ARITY, "arguments", place);
      return Declaration.of(name, Collections.nCopies(arity, JavaType.TERM), place);
    }
    List<Declaration.Parameter> parameters = new ArrayList<>();
    if (accept('(') && !accept(')')) {
      Set<String> names = new HashSet<>();
      do {
        boolean nullable = read(NULLABLE) != null;
        Declaration.Written type = type(0);
        int nameStart = skipSpace();
        String parameter = read(IDENTIFIER);
        if (parameter != null && !names.add(parameter)) {
          throw Message.BAD_DECLARATION
              .at(new Place(source, nameStart, position), "two arguments are called " + parameter)
              .reject();
        }
        parameters.add(new Declaration.Parameter(type, parameter, nullable));
        Sizes.check(parameters.size(), Sizes.ARITY, "arguments", place);
      } while (accept(','));
      expect(')');
    }
    return new Declaration(name, List.copyOf(parameters), null, place);
  }

  private String name() {
    boolean bracketed = accept('(');
    String name = expect(NAME, "a constraint's name, which starts with a lower-case letter");
    if (bracketed) {
      expect(')');
    } else if (name.length() > 1 && name.endsWith("/")) {
      // In ~>/2 the slash is not part of the symbol.
      position--;
      return name.substring(0, name.length() - 1);
    }
    return name.startsWith("'") ? name.substring(1, name.length() - 1) : name;
  }

  private Declaration.Written type(int depth) {
    int start = skipSpace();
    Sizes.check(depth, DEEPEST_TYPE, "nested type arguments", new Place(source, start, start));
    if (depth > 0 && accept('?')) {
      String bound = read(BOUND);
      return new Declaration.Written(
          bound == null ? "?" : "? " + bound,
          bound == null ? List.of() : List.of(type(depth + 1)),
          0,
          new Place(source, start, position));
    }
    StringJoiner name = new StringJoiner(".");
    do {
      name.add(expect(IDENTIFIER, "a Java type, such as Term, long or String"));
    } while (accept('.'));
    Place place = new Place(source, start, start + name.length());
    List<Declaration.Written> arguments = new ArrayList<>();
    if (accept('<')) {
      do {
        arguments.add(type(depth + 1));
      } while (accept(','));
      expect('>');
    }
    int dimensions = 0;
    for (; accept('['); dimensions++) {
      Sizes.check(dimensions, DEEPEST_TYPE, "array dimensions", place);
      expect(']');
    }
    return new Declaration.Written(name.toString(), List.copyOf(arguments), dimensions, place);
  }

  private int skipSpace() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return position;
  }

  private boolean accept(char symbol) {
    boolean found = skipSpace() < text.length() && text.charAt(position) == symbol;
    position += found ? 1 : 0;
    return found;
  }

  private void expect(char symbol) {
    if (!accept(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  private @Nullable String read(Pattern token) {
    Matcher matcher = token.matcher(text).region(skipSpace(), text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    position = matcher.end();
    return matcher.group();
  }

  private String expect(Pattern token, String description) {
    String found = read(token);
    if (found == null) {
      throw expected(description);
    }
    return found;
  }

  private Rejection expected(String what) {
    return Message.BAD_DECLARATION
        .at(new Place(source, position, position), "expected " + what)
        .reject();
  }
}
