package org.chr4j.processor.emit.api;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.processor.emit.api.SchemaCode.digestOf;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Saved files know their rules by these digests, so none may ever change. */
class SchemaCodeTest {
  @Test
  void aDigestIsTheStartOfTheSha256OfTheRuleWithoutNameCommentsAndLayout() {
    Stream.of(
            "a(X)==>b(X)",
            "copy @ a( X )\n  ==> /* why */ b(X).",
            "'a name' @ % why\n a(X) ==> b(X)",
            "größe @ a(X) ==> b(X)")
        .forEach(rule -> assertThat(digestOf(rule)).isEqualTo("88b113af23f61239"));
  }

  @Test
  void quotationsAndCharacterCodesStayWhole() {
    assertThat(digestOf("a(\"x % y\", 'p /* q */', `r s`, 0' , 0'%) <=> X @< Y | true"))
        .isEqualTo("d81baba1935ae5ce");
  }
}
