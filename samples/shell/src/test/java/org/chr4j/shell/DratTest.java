package org.chr4j.shell;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.chr4j.shell.Outcome.chr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The proofs that {@code chr dimacs --proof} writes, read back as a DRAT checker would. */
final class DratTest {
  @TempDir Path folder;

  @Test
  void aRefutationReplaysWithItsDeletions() throws IOException {
    List<Set<Integer>> clauses = pigeons(7);
    StringBuilder text = new StringBuilder("p cnf 56 " + clauses.size() + "\n");
    clauses.forEach(
        clause -> text.append(clause.toString().replaceAll("[\\[\\],]", "")).append(" 0\n"));
    Path formula = file("hole.cnf", text.toString());
    Path proof = formula.resolveSibling("hole.drat");
    assertThat(chr("dimacs", formula, "--proof", proof).status()).isEqualTo(20);

    List<String> lines = Files.readAllLines(proof);
    List<int[]> present = new ArrayList<>(clauses.stream().map(DratTest::sorted).toList());
    for (String line : lines) {
      int[] clause =
          Arrays.stream(line.replace("d ", "").split(" ", -1))
              .mapToInt(Integer::parseInt)
              .filter(literal -> literal != 0)
              .sorted()
              .toArray();
      if (line.startsWith("d ")) {
        assertWithMessage(line)
            .that(present.removeIf(other -> Arrays.equals(other, clause)))
            .isTrue();
      } else {
        assertWithMessage(line).that(follows(clause, present)).isTrue();
        present.add(clause);
      }
    }
    assertThat(lines.get(lines.size() - 1)).isEqualTo("0");
    assertThat(lines.stream().anyMatch(line -> line.startsWith("d "))).isTrue();
  }

  @Test
  void aFormulaRefutedWhileItLoadsHasItsProof() throws IOException {
    Path formula = file("no.cnf", "p cnf 1 2\n1 0\n-1 0\n");
    Path proof = formula.resolveSibling("no.drat");
    assertThat(chr("dimacs", formula, "--proof", proof).status()).isEqualTo(20);
    assertThat(Files.readString(proof)).isEqualTo("0\n");
  }

  @Test
  void aBadPlaceForTheProofIsRefused() throws IOException {
    Path formula = file("one.cnf", "p cnf 1 1\n1 0\n");
    Path nowhere = formula.resolveSibling("missing").resolve("one.drat");
    assertThat(chr("dimacs", formula, "--proof", nowhere).err())
        .isEqualTo(nowhere + ": no such file or folder\n");
    assertThat(chr("dimacs", formula, "--proof", formula).err()).contains("would overwrite");
    assertThat(Files.readString(formula)).startsWith("p cnf");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static List<Set<Integer>> pigeons(int holes) {
    List<Set<Integer>> clauses = new ArrayList<>();
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      Set<Integer> somewhere = new TreeSet<>();
      for (int hole = 1; hole <= holes; hole++) {
        somewhere.add(pigeon * holes + hole);
        for (int other = 0; other < pigeon; other++) {
          clauses.add(new TreeSet<>(List.of(-pigeon * holes - hole, -other * holes - hole)));
        }
      }
      clauses.add(somewhere);
    }
    return clauses;
  }

  private static int[] sorted(Set<Integer> clause) {
    return clause.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns whether denying the clause leads to a conflict by unit propagation. */
  private static boolean follows(int[] clause, List<int[]> clauses) {
    int[] signs = new int[57];
    for (int literal : clause) {
      signs[Math.abs(literal)] = -Integer.signum(literal);
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int[] other : clauses) {
        int open = 0;
        int last = 0;
        for (int i = 0; i < other.length && open < 2; i++) {
          if (signs[Math.abs(other[i])] * other[i] >= 0) {
            open++;
            last = other[i];
          }
        }
        if (open == 0) {
          return true;
        } else if (open == 1 && signs[Math.abs(last)] == 0) {
          signs[Math.abs(last)] = Integer.signum(last);
          changed = true;
        }
      }
    }
    return false;
  }
}
