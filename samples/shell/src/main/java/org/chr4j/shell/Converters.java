package org.chr4j.shell;

import java.math.BigDecimal;
import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options that set limits. */
final class Converters {
  private Converters() {}

  /** A whole number from 1 up. */
  static final class Count implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      if (!text.matches("0*[1-9][0-9]{0,17}")) {
        throw new TypeConversionException("'" + text + "' is not a whole number from 1 up");
      }
      return Long.valueOf(text);
    }
  }

  /** A count that is only a bound, so that all values beyond an int mean the same. */
  static final class Bound implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) Math.min(Integer.MAX_VALUE, new Count().convert(text));
    }
  }

  /** A number of seconds, perhaps with a fraction. */
  static final class Seconds implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
      if (!text.matches("[0-9]{1,9}|[0-9]{0,9}\\.[0-9]{1,9}")) {
        throw new TypeConversionException(
            "'" + text + "' is not a number of seconds, such as 10 or 0.5");
      }
      return Duration.ofNanos(new BigDecimal(text).movePointRight(9).longValueExact());
    }
  }
}
