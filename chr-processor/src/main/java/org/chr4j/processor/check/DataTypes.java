package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.chr4j.processor.host.Component;
import org.chr4j.processor.host.Host;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.DataType;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.RuleSet;

/** Finds the records and enums that declarations and rules mention, and those within them. */
final class DataTypes {
  private final Host host;
  private final Set<JavaType> seen = new HashSet<>();
  private final List<DataType> found = new ArrayList<>();

  private DataTypes(Host host) {
    this.host = host;
  }

  static List<DataType> of(Host host, RuleSet rules) {
    DataTypes types = new DataTypes(host);
    rules.symbols().forEach(symbol -> symbol.parameters().forEach(one -> types.add(one.type())));
    rules
        .expressions()
        .flatMap(part -> Stream.concat(Stream.of(part), part.operands().stream()))
        .forEach(part -> types.add(part.type()));
    rules.rules().stream()
        .flatMap(rule -> rule.matched().stream())
        .map(Local::type)
        .sorted(Comparator.comparing(Object::toString))
        .forEach(types::add);
    return List.copyOf(types.found);
  }

  private void add(JavaType type) {
    if (type instanceof JavaType.Wildcard wildcard) {
      add(wildcard.bound());
    } else if (type instanceof JavaType.Declared declared) {
      declared.arguments().forEach(this::add);
      if (!declared.packageName().matches("(java\\.(lang|math|time)|org\\.chr4j\\.runtime)(\\..*)?")
          && seen.add(declared.erased())) {
        addClass(declared.erased());
      }
    }
  }

  private void addClass(JavaType.Declared type) {
    List<Component> components = host.components(type);
    List<JavaType> parts =
        components == null ? List.of() : components.stream().map(Component::type).toList();
    if ((components != null || host.isEnum(type))
        && host.hiddenPart(type) == null
        && parts.stream().allMatch(part -> host.hiddenPart(part.erased()) == null)) {
      found.add(new DataType(type, components));
    }
    parts.forEach(this::add);
    host.permitted(type).forEach(this::add);
  }
}
