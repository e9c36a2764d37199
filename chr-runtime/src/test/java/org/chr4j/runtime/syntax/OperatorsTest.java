package org.chr4j.runtime.syntax;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatorsTest {
  @Test
  void copiesChangeIndependently() {
    Operators original = Operators.standard();
    original.define(700, "xfx", "both");
    Operators copy = original.copy();
    original.define(700, "xfx", "first");
    copy.define(700, "xfx", "second");

    assertThat(copy.isOperator("both")).isTrue();
    assertThat(copy.isOperator("first")).isFalse();
    assertThat(original.isOperator("second")).isFalse();
    assertThat(Operators.standard().isOperator("both")).isFalse();
  }

  @Test
  void priorityZeroRemovesOnePositionOnly() {
    Operators operators = Operators.standard();
    operators.define(0, "xfx", "-");
    assertThat(operators.infix("-")).isNull();
    assertThat(operators.prefix("-")).isNotNull();
  }

  @ParameterizedTest
  @CsvSource({
    "1201,xfx,a,not 1201",
    "-1,xfx,a,not -1",
    "700,yfy,a,not `yfy`",
    "700,xfx,',',comma",
    "700,xfx,|,above 1000",
    "1100,fy,|,infix",
    "700,xfx,[],cannot be an operator"
  })
  void refusesBadDefinitions(int priority, String type, String name, String message) {
    Operators operators = Operators.standard();
    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> operators.define(priority, type, name)))
        .hasMessageThat()
        .contains(message);
  }
}
