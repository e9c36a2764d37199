package org.chr4j.processor.emit.code;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Makes Java identifiers of the names in rules, and keeps those of one scope apart. */
public final class Identifiers {
  private static final String SYMBOLS = "+-*/\\^<>=~:.?@#&$!;,|%'\"`()[]{}";
  private static final List<String> SPELLINGS =
      List.of(
          "Plus",
          "Minus",
          "Star",
          "Slash",
          "Backslash",
          "Caret",
          "Less",
          "Greater",
          "Equals",
          "Tilde",
          "Colon",
          "Dot",
          "Question",
          "At",
          "Hash",
          "Ampersand",
          "Dollar",
          "Bang",
          "Semicolon",
          "Comma",
          "Bar",
          "Percent",
          "Quote",
          "DoubleQuote",
          "Backquote",
          "OpenParen",
          "CloseParen",
          "OpenBracket",
          "CloseBracket",
          "OpenBrace",
          "CloseBrace");

  /** Fixed here, so that the JDK that runs the compiler makes no difference. */
  private static final Set<String> KEYWORDS =
      Set.of(
          ("_ abstract assert boolean break byte case catch char class const continue default do double else"
                  + " enum extends false final finally float for goto if implements import instanceof int"
                  + " interface long native new null package private protected public return short static"
                  + " strictfp super switch synchronized this throw throws transient true try void volatile while")
              .split(" "));

  public static final Set<String> OBJECT_METHODS =
      Set.of(
          "clone",
          "equals",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait");

  /** File systems limit the length of a name. */
  private static final int LONGEST_CLASS_STEM = 60;

  private static final int LONGEST = 1000;

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> counters = new HashMap<>();
  private final boolean ignoresCase;

  /** Starts a scope; that of classes must ignore case, as some file systems do. */
  public Identifiers(boolean ignoresCase, Collection<String> reserved) {
    this.ignoresCase = ignoresCase;
    reserved.forEach(this::take);
  }

  /** Claims the name, with as many underscores as it takes. For names that users see. */
  public String claim(String name) {
    String candidate = name;
    while (isKeyword(candidate) || !take(candidate)) {
      candidate += "_";
    }
    return candidate;
  }

  /** Claims the name, with a number if it is taken. For names that there can be many of. */
  public String number(String name) {
    String candidate = name;
    while (isKeyword(candidate) || !take(candidate)) {
      candidate = name + "_" + counters.merge(name, 2, (count, first) -> count + 1);
    }
    return candidate;
  }

  private boolean take(String name) {
    return taken.add(ignoresCase ? name.toLowerCase(Locale.ROOT) : name);
  }

  public static boolean isKeyword(String name) {
    return KEYWORDS.contains(name);
  }

  /** Spells out the symbols in a name, so that {@code ~>} is {@code tildeGreater}. */
  public static String spell(String name) {
    StringBuilder spelt = new StringBuilder();
    boolean boundary = false;
    for (int character : name.codePoints().limit(LONGEST).toArray()) {
      String letter = Character.toString(character);
      int symbol = SYMBOLS.indexOf(character);
      boolean plain =
          symbol < 0
              && Character.isJavaIdentifierPart(character)
              && !Character.isIdentifierIgnorable(character);
      if (plain) {
        spelt.append(boundary ? capitalise(letter) : letter);
      } else if (character != ' ') {
        String word = symbol < 0 ? "U" + Integer.toHexString(character) : SPELLINGS.get(symbol);
        spelt.append(spelt.length() == 0 ? decapitalise(word) : word);
      }
      boundary = !plain && spelt.length() > 0;
    }
    boolean startsWell =
        spelt.length() > 0 && Character.isJavaIdentifierStart(spelt.codePointAt(0));
    return startsWell ? spelt.toString() : "_" + spelt;
  }

  /** Makes the start of a class's name. It is ASCII, since it is also the name of a file. */
  public static String classStem(String identifier) {
    StringBuilder ascii = new StringBuilder();
    Normalizer.normalize(identifier.replace("\u00df", "ss"), Normalizer.Form.NFD)
        .codePoints()
        .filter(character -> Character.getType(character) != Character.NON_SPACING_MARK)
        .forEach(
            character ->
                ascii.append(
                    character < 128
                        ? Character.toString(character)
                        : "U" + Integer.toHexString(character)));
    return capitalise(ascii.substring(0, Math.min(ascii.length(), LONGEST_CLASS_STEM)));
  }

  public static String capitalise(String name) {
    return withFirst(name, Character.toUpperCase(name.codePointAt(0)));
  }

  public static String decapitalise(String name) {
    return withFirst(name, Character.toLowerCase(name.codePointAt(0)));
  }

  private static String withFirst(String name, int first) {
    return Character.toString(first) + name.substring(name.offsetByCodePoints(0, 1));
  }
}
