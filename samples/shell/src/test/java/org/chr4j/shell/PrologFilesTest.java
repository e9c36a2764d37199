package org.chr4j.shell;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.shell.Outcome.chr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files with clauses, in the shell. */
final class PrologFilesTest {
  @TempDir Path folder;

  @Test
  void outputComesBeforeItsAnswerAndAnUndefinedPredicateOnlyWarns() throws IOException {
    Path file =
        write(
            "main.chr",
            """
            :- module(main, []).
            :- use_module(library(clpfd)).
            greet(X) :- write(X).
            solve(X) :- label([X]).
            """);
    Outcome outcome =
        chr("run", file, "--goal=greet(hi)", "--goal=solve(1)", "--goal=greet(a), nl");
    assertThat(outcome.out()).isEqualTo("hi\ntrue\n\nerror\n\na\ntrue\n");
    assertThat(outcome.err()).startsWith(file + ":4:13: warning: [UNDEFINED_PREDICATE] label/1");
    assertThat(outcome.err()).contains("library(clpfd)");
    assertThat(outcome.err()).contains("error: unknown constraint or predicate label/1");
  }

  @Test
  void aMessagePointsIntoTheLoadedFile() throws IOException {
    Path file = write("main.chr", ":- chr_constraint c/1.\n:- ensure_loaded(lib/more).\n");
    Path loaded = write("lib/more.pl", "fine.\nc(1).\n");
    assertThat(chr("run", file, "--goal=fine").err())
        .startsWith(loaded + ":2:1: error: [BAD_CLAUSE]");
    write("lib/more.pl", "fine.\nbroken(.\n");
    assertThat(chr("run", file, "--goal=fine").err()).startsWith(loaded + ":2:8: error: [SYNTAX]");
  }

  @Test
  void conditionsChooseWhatIsRead() throws IOException {
    Path file =
        write(
            "main.chr",
            """
            :- if(current_prolog_flag(dialect, sicstus)).
            system(sicstus). this is not Prolog.
            :- if(true). system(nested). :- else. system(nested). :- endif.
            :- elif((exists_source(library(lists)), \\+ exists_source(library(clpfd)))).
            system(swi).
            :- else.
            system(other).
            :- endif.
            :- if(\\+ current_predicate(system/1) ; \\+ current_predicate(append/3)).
            system(again).
            :- endif.
            """);
    assertThat(chr("run", file, "--goal=findall(S, system(S), L)"))
        .isEqualTo(new Outcome(0, "L = [swi]\n", ""));
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
