package org.chr4j.processor.fuzz;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns bytes into rules. Each byte picks an alternative; the first ones end the recursion. Most
 * operands have the right type, so that many rules reach the emitter, and a few have any type.
 */
final class RuleGrammar {
  private static final Pattern NONTERMINAL = Pattern.compile("\\$(\\w+)");
  private static final int DEEPEST = 6;
  private static final List<String> OPERANDS = List.of("num", "term", "text", "colour", "box");

  /** Alternatives are separated by two or more spaces or a line end. */
  private static final Map<String, String> GRAMMAR =
      Map.ofEntries(
          Map.entry(
              "options",
              """
              modes = Mode.PLAIN  modes = Mode.PLAIN  modes = Mode.PLAIN  trace = true
              modes = Mode.ADAPTIVE  modes = Mode.SAT  modes = Mode.SAT, complete = true
              """),
          Map.entry("rules", "$rule  $rule  $rule  $rule. $small  $small. $rule"),
          Map.entry(
              "small",
              """
              p <=> true  n(N) \\ n(N) <=> true  u(X, _) \\ u(X, _) <=> true  t(X) <=> X = a
              m(I, _) \\ m(I, _) <=> true  n(N) <=> N > 0 | n(N - 1)  u(X, Y) <=> Y = X  p <=> fail
              """),
          Map.entry(
              "rule",
              """
              $heads <=> $body  $heads ==> $body  $heads <=> $guard | $body  $heads ==> $guard | $body
              $heads \\ $head <=> $guard | $body  $head \\ $heads <=> $body
              $heads, absent($head | $test) ==> $body  $heads, $head <=> $guard | $body
              $heads, not $head ==> not $tell  $heads, $head # passive <=> $body
              """),
          Map.entry(
              "head",
              """
              p  t($pattern)  u($pattern, $pattern)  n($key)  m($key, $key)  s($text, $colour)
              o(B, _)  w($key, $key, $key, $key, $key, $key)  n(N)  t(X)  u(Y, X)
              """),
          Map.entry("key", "_  _  _  N  I  D  X  J  0  $literal"),
          Map.entry("pattern", "X  Y  _  N  S  O  $literal  f($pattern)  [$pattern | $pattern]"),
          Map.entry(
              "literal",
              """
              0  1  -1  2  64  2147483648  9223372036854775807  -9223372036854775808
              99999999999999999999  0.0  -0.0  1.5  1.0e300  a  []  "s"  true  'RED'  0'a
              """),
          Map.entry(
              "num",
              """
              N  I  D  X  J  F  E  0  1  -1  2.5  9223372036854775807  2147483648  $literal
              ($num $op $num)  ($num $op $num)  ($num $op $num)  $fun($num)  $fun($num)
              min($num, $num)  max($num, $num)  gcd($num, $num)  twice($num)  same($num)
              Math.abs($num)  B.size()  S.length()  L.size()  Integer.MAX_VALUE
              """),
          Map.entry("op", "+  -  *  /  //  mod  rem  >>  <<  /\\  \\/  xor  **"),
          Map.entry("fun", "abs  sign  sqrt  float  truncate  -"),
          Map.entry(
              "term",
              """
              X  Y  X  Y  N  I  D  S  C  B  L  T  H  J  O  $literal  $literal  f($term)
              g($term, $term)  [$term, $term]  [$term | $term]  Math.abs($num)  B.name()
              """),
          Map.entry("text", "S  \"s\"  X  S  B.name()  L.get($num)  same($text)  C.name()"),
          Map.entry("colour", "C  'RED'  C  X  Colour.GREEN"),
          Map.entry("box", "B  X  box($num)  box($num, $text, $text)  same($box)"),
          Map.entry("guard", "$test  $test  $test, $guard  $output, $use"),
          Map.entry("use", "Z > $num  Z == $term  Z = $term  nonvar(Z)  even(Z)  true"),
          Map.entry(
              "output",
              """
              Z = $term  Z is $num  $term = f(Z)  functor($term, Z, _)  arg($num, $term, Z)
              $term =.. Z  length($term, Z)  append($term, $term, Z)  msort($term, Z)
              compare(Z, $term, $term)  Z = $text  ($test -> $output ; $output)  ($output ; $output)
              """),
          Map.entry(
              "test",
              """
              true  fail  $num $order $num  $num $order $num  $num $order $num  $term $equal $term
              $term $equal $term  $type($term)  even($num)  S.isEmpty()  L.contains($text)  T
              \\+ ($guard)  ($guard ; $guard)  ($guard -> $guard ; $guard)  $num is $num
              memberchk($term, $term)  $colour == $colour
              """),
          Map.entry("order", "<  >  =<  >=  =:=  =\\=  !="),
          Map.entry("equal", "=  \\=  ==  \\==  @<  @>=  !="),
          Map.entry("type", "var  nonvar  ground  atom  atomic  number  integer  float  is_list"),
          Map.entry(
              "tell",
              """
              p  t($term)  u($term, $term)  n($num)  n($num)  m($num, $num)  s($text, $colour)
              o($box, L)  w(T, H, $num, $num, $num, $term)
              """),
          Map.entry(
              "body",
              """
              true  $tell  $tell  $tell  $test  $term = $term  $body, $body  $body, $body
              ($body ; $body)  ($guard -> $body ; $body)  ($guard -> $body)  log($term)
              $output, $body, t(Z)  $output, n(Z)  fresh(V), u(X, V), $body, t(V)
              """));

  /** The head that gives each variable its value. */
  private static final Map<String, String> BINDERS =
      Map.of(
          "u(X, Y)", "XY",
          "n(N)", "N",
          "m(I, D)", "ID",
          "s(S, C)", "SC",
          "o(B, L)", "BL",
          "w(T, H, J, F, E, O)", "THJFEO");

  private final byte[] choices;
  private int used;

  RuleGrammar(byte[] choices) {
    this.choices = choices;
  }

  CheckerTarget.Candidate candidate() {
    return new CheckerTarget.Candidate(expand("options", 0), expand("rules", 0));
  }

  private String expand(String symbol, int depth) {
    if (symbol.equals("heads")) {
      return "HEADS";
    }
    boolean mistyped = OPERANDS.contains(symbol) && choose(32) == 31;
    String chosen = mistyped ? OPERANDS.get(choose(OPERANDS.size())) : symbol;
    String[] alternatives = GRAMMAR.get(chosen).split("  +|\n");
    String text =
        NONTERMINAL
            .matcher(alternatives[depth > DEEPEST ? 0 : choose(alternatives.length)])
            .replaceAll(found -> Matcher.quoteReplacement(expand(found.group(1), depth + 1)));
    return symbol.equals("rule") ? text.replace("HEADS", headsFor(text)) : text;
  }

  /** Binds the variables that a rule uses, as few rules would be range-restricted by chance. */
  private static String headsFor(String rule) {
    List<String> heads =
        BINDERS.keySet().stream()
            .filter(head -> rule.matches(".*\\b[" + BINDERS.get(head) + "]\\b.*"))
            .sorted()
            .toList();
    return heads.isEmpty() ? "p" : String.join(", ", heads);
  }

  private int choose(int count) {
    return used < choices.length ? Byte.toUnsignedInt(choices[used++]) % count : 0;
  }
}
