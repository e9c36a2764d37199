package org.chr4j.runtime.trace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes JSON that is safe inside an HTML script element, whatever its strings hold. */
final class Json {
  private Json() {}

  /** Returns an object from names and values in turn. */
  static Map<String, Object> object(Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return object;
  }

  /** Appends a map, a list, a number or a string. */
  static void write(Object value, StringBuilder out) {
    if (value instanceof Map<?, ?> map) {
      String separator = "";
      out.append('{');
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        write(entry.getKey(), out.append(separator));
        write(entry.getValue(), out.append(':'));
        separator = ",";
      }
      out.append('}');
    } else if (value instanceof List<?> list) {
      out.append('[');
      for (int i = 0; i < list.size(); i++) {
        write(list.get(i), out.append(i == 0 ? "" : ","));
      }
      out.append(']');
    } else if (value instanceof Number) {
      out.append(value);
    } else {
      writeString((String) value, out);
    }
  }

  private static void writeString(String text, StringBuilder out) {
    out.append('"');
    for (char c : text.toCharArray()) {
      // Without a raw '<' the text can neither end the script element nor open a comment in it.
      if (c < ' ' || c > '~' || "\"\\<>&".indexOf(c) >= 0) {
        out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        out.append(c);
      }
    }
    out.append('"');
  }
}
