package org.chr4j.flink;

import static com.google.common.truth.Truth.assertThat;

import java.util.concurrent.CompletableFuture;
import org.apache.flink.runtime.checkpoint.CheckpointOptions;
import org.apache.flink.runtime.checkpoint.OperatorSubtaskState;
import org.apache.flink.runtime.state.memory.MemCheckpointStreamFactory;
import org.apache.flink.streaming.api.operators.OperatorSnapshotFinalizer;
import org.apache.flink.streaming.api.operators.OperatorSnapshotFutures;
import org.junit.jupiter.api.Test;

/** The operator on the back end that keeps objects, and writes checkpoints on another thread. */
class HeapOperatorTest extends OperatorContract {
  HeapOperatorTest() {
    super("hashmap");
  }

  @Test
  void aHandlerIsSavedOnlyForACheckpoint() throws Exception {
    var rules = new NoteRules();
    Task task = start(rules);
    task.send("a:1", 1);
    task.send("a:2", 2);
    assertThat(rules.notesSaved.get()).isEqualTo(0);
    task.checkpoint();
    task.send("a:3", 3);
    task.send("a:4", 4);
    assertThat(rules.notesSaved.get()).isEqualTo(2);
    assertThat(rules.notesRestored.get()).isEqualTo(0);
  }

  @Test
  void eventsDuringACheckpointStayOutOfItAndAreStillHeard() throws Exception {
    var rules = new NoteRules();
    Task task = start(rules);
    task.send("a:1", 1);
    OperatorSnapshotFutures begun = beginCheckpoint(task, 1);
    assertThat(task.send("a:2", 2)).containsExactly("a:1", "a:2");
    assertThat(task.send("a:3", 3)).containsExactly("a:1", "a:2", "a:3");
    OperatorSubtaskState checkpoint = finish(begun);
    assertThat(rules.notesSaved.get()).isEqualTo(1);
    assertThat(rules.notesRestored.get()).isEqualTo(0);
    assertThat(start(new NoteRules(), checkpoint).send("a:4", 4)).containsExactly("a:1", "a:4");
  }

  @Test
  void aCheckpointMayBeWrittenWhileTheTaskGoesOn() throws Exception {
    Task task = start(new NoteRules());
    for (int i = 0; i < 300; i++) {
      task.send("a:" + i, i);
    }
    OperatorSubtaskState last = null;
    for (int id = 1; id <= 50; id++) {
      OperatorSnapshotFutures begun = beginCheckpoint(task, id);
      var writing = CompletableFuture.supplyAsync(() -> finish(begun));
      assertThat(task.send("a:more", 0)).hasSize(300 + id);
      last = writing.get();
    }
    assertThat(start(new NoteRules(), last).send("a:end", 0)).hasSize(350);
  }

  private static OperatorSnapshotFutures beginCheckpoint(Task task, long id) throws Exception {
    return task.harness
        .getOperator()
        .snapshotState(
            id,
            id,
            CheckpointOptions.forCheckpointWithDefaultLocation(),
            new MemCheckpointStreamFactory(1 << 20));
  }

  private static OperatorSubtaskState finish(OperatorSnapshotFutures begun) {
    try {
      return OperatorSnapshotFinalizer.create(begun).getJobManagerOwnedState();
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }
}
