package org.chr4j.processor.toolchain;

import java.io.IOException;
import java.nio.file.Path;

/** Programs that several toolchains must agree on. */
final class Examples {
  static final String SHOP_RESULT = "[Bill[buyer=Ida, cents=27]] [gcd(6)] true true";

  static final String MODULE =
      """
      module com.acme {
        requires static org.chr4j.annotations;
        requires org.chr4j.runtime;
      }
      """;

  private Examples() {}

  /** Uses all three modes, a rule file, another handler, records, generics and Java calls. */
  static Project shop(Path root) throws IOException {
    return new Project(root)
        .with(
            "Item.java",
            """
            @Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE, Mode.SAT})
            @Constraint("implies_in/2")
            @Rule("identity @ implies_in(I, I) <=> true")
            @Rule("inverse @ implies_in(I, J), implies_in(J, I) <=> I = J")
            @Rule("indirect @ implies_in(I, J), implies_in(J, K) ==> implies_in(I, K)")
            public class Item {}
            """)
        .withRuleFile(
            "Divisor",
            """
            :- chr_constraint gcd(+int).
            gcd(0) <=> true.
            gcd(N) \\ gcd(M) <=> N =< M | gcd(M - N).
            """)
        .with(
            "Shop.java",
            """
            import java.util.List;
            @Handler(uses = Divisor.class)
            @Constraint("discount(String buyer, Tier tier)")
            @Rule(\"""
                invoice @ discount(B, 'GOLD') \\\\ order(B, Items) <=> Items.size() > 0 |
                  bill(B, Math.max(0, total(Items) - Items.get(0).cents() // 4)).
                idle @ bill(_, C), absent(order(_, _)) ==> gcd(C + 3), gcd(12).
                \""")
            public class Shop {
              public enum Tier { BASIC, GOLD }
              public record Line(String name, int cents) {}
              @Constraint public record Order(String buyer, List<Line> items) {}
              @Constraint public record Bill(String buyer, long cents) {}
              public static long total(List<? extends Line> lines) {
                return lines.stream().mapToLong(Line::cents).sum();
              }
            }
            """)
        .withMain(
            """
            var divisor = new com.acme.divisor.DivisorHandler();
            divisor.gcd(30);
            divisor.gcd(12);
            var shop = new com.acme.shop.ShopHandler();
            shop.discount("Ida", Shop.Tier.GOLD);
            shop.order("Ida", java.util.List.of(new Shop.Line("ink", 12), new Shop.Line("pen", 18)));
            var items = new com.acme.item.ItemHandler();
            var a = items.newVar("A");
            var b = items.newVar("B");
            items.implies_in(a, b);
            items.implies_in(b, a);
            return shop.billConstraints() + " " + divisor.gcdConstraints()
                + " " + a.sameAs(b) + " " + new com.acme.item.ItemAdaptiveHandler().isConsistent();
            """);
  }

  /** The second rule, on line 3, has an error. */
  static Project faulty(Path root) throws IOException {
    return new Project(root)
        .with(
            "Faulty.java",
            """
            @Constraint("leq/2")
            @Rule("leq(X, X) <=> true")
            @Rule("leq(X, Y) ==> leq(Y, Z), leq(Z, X)")
            public class Faulty {}
            """);
  }
}
