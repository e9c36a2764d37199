package org.chr4j.processor.toolchain;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.chr4j.processor.ChrProcessor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rules that use what other processors generate. */
class OtherProcessorsTest {
  private static final String CHR = ChrProcessor.class.getName();
  private static final String SLOW = SlowGenerator.class.getName();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"javac, true", "javac, false", "ecj, true", "ecj, false"})
  void typesOfALaterRoundAreWaitedFor(String compiler, boolean chrFirst) throws Exception {
    // Eclipse's compiler does not list what a class inherits from a superclass that came late.
    Project project = usingLateTypes(compiler.equals("ecj") ? "LateBase.twice" : "twice");
    String[] options = {
      "-processorpath",
      Locations.join(Locations.PROCESSOR, Locations.of(SlowGenerator.class)),
      "-processor",
      chrFirst ? CHR + "," + SLOW : SLOW + "," + CHR
    };
    (compiler.equals("ecj") ? project.ecj(options) : project.javac(options)).succeededSilently();
    assertThat(project.run()).isEqualTo("1 1 1 1 1");
  }

  @Test
  void aTypeThatNeverComesIsAnError() throws Exception {
    Project project =
        new Project(folder)
            .with("Named.java", "@Constraint(\"box(Late l)\") public class Named {}");
    assertThat(project.javac().refused()).contains("unknown type Late");
    assertThat(project.ecj().refused()).contains("unknown type Late");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void lombokAccessorsAreSeen(boolean chrFirst) throws Exception {
    Project project = usingLombok();
    Project.javac(project.arguments(lombokOptions(chrFirst))).succeededSilently();
    assertThat(project.run()).isEqualTo("[vip(\"Ida\")] 1");
  }

  @Tag("external")
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void lombokAccessorsAreSeenOnJdk25(boolean chrFirst) throws Exception {
    Project project = usingLombok();
    String output =
        Jdk.find(25).javac(folder, project.arguments(lombokOptions(chrFirst))).succeeded();
    // Lombok draws warnings from the JVM, but there must be none from the compiler.
    assertThat(output).doesNotContain("warning:");
    assertThat(project.run()).isEqualTo("[vip(\"Ida\")] 1");
  }

  private static String[] lombokOptions(boolean chrFirst) {
    String lombok = System.getProperty("lombok.jar");
    assumeTrue(lombok != null, "the property lombok.jar, which Maven sets, is missing");
    return new String[] {
      "--release",
      "17",
      "-cp",
      Locations.join(Locations.LIBRARIES, lombok),
      "-processorpath",
      chrFirst
          ? Locations.join(Locations.PROCESSOR, lombok)
          : Locations.join(lombok, Locations.PROCESSOR)
    };
  }

  /** Each class meets a missing type in a different place. */
  private Project usingLateTypes(String inheritedMethod) throws IOException {
    return new Project(folder)
        .with("Generate.java", "@Generate public @interface Generate {}")
        .with(
            "Named.java",
            """
            @Constraint("box(Late late)")
            @Rule("box(L) <=> L.size() < Late.LEAST | true")
            public class Named {}
            """)
        .with(
            "Component.java",
            """
            @Rule("box(Ls) <=> Ls.get(0).size() < 2 | true")
            public class Component {
              @Constraint public record Box(java.util.List<Late> lates) {}
            }
            """)
        .with(
            "Returned.java",
            """
            @Constraint("box(int n)")
            @Rule("box(N) <=> make(N).size() < 2 | true")
            public class Returned {
              public static Late make(int n) { return new Late(n); }
            }
            """)
        .with(
            "Inherited.java",
            """
            @Constraint("box(int n)")
            @Rule("box(N) <=> %s(N) < 4 | true")
            public class Inherited extends LateBase {}
            """
                .formatted(inheritedMethod))
        .with(
            "Using.java",
            """
            @Handler(uses = LateRules.class)
            @Constraint("box(int n)")
            @Rule("box(N) <=> N < 2 | seen(N)")
            public class Using {}
            """)
        .withMain(
            """
            var named = new com.acme.named.NamedHandler();
            var component = new com.acme.component.ComponentHandler();
            var returned = new com.acme.returned.ReturnedHandler();
            var inherited = new com.acme.inherited.InheritedHandler();
            var using = new com.acme.using.UsingHandler();
            for (int n = 1; n <= 2; n++) {
              named.box(new Late(n));
              component.box(java.util.List.of(new Late(n)));
              returned.box(n);
              inherited.box(n);
              using.box(n);
            }
            return named.boxConstraints().size() + " " + component.boxConstraints().size()
                + " " + returned.boxConstraints().size() + " " + inherited.boxConstraints().size()
                + " " + using.boxConstraints().size();
            """);
  }

  private Project usingLombok() throws IOException {
    return new Project(folder)
        .with(
            "Customer.java",
            "@lombok.Value public class Customer { String name; long spent; boolean active; }")
        .with(
            "Loyalty.java",
            """
            @Constraint("customer(Customer customer)")
            @Constraint("vip(String name)")
            @Rule("customer(C) ==> C.isActive(), C.getSpent() > getThreshold() | vip(C.getName())")
            public class Loyalty {
              @lombok.Getter private static final long threshold = 100;
            }
            """)
        .with(
            "Fields.java",
            """
            @Constraint("customer(Customer customer)")
            @Rule("customer(C) <=> C.getSpent() < 100 | true")
            public class Fields {}
            """)
        .withMain(
            """
            var loyalty = new com.acme.loyalty.LoyaltyHandler();
            var fields = new com.acme.fields.FieldsHandler();
            for (var c : java.util.List.of(new Customer("Ida", 500, true), new Customer("Max", 5, true))) {
              loyalty.customer(c);
              fields.customer(c);
            }
            return loyalty.vipConstraints() + " " + fields.customerConstraints().size();
            """);
  }
}
