package org.chr4j.flink;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.StateBackendOptions;
import org.apache.flink.runtime.checkpoint.OperatorSubtaskState;
import org.apache.flink.runtime.state.StateBackendLoader;
import org.apache.flink.streaming.api.operators.KeyedProcessOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.streaming.util.KeyedOneInputStreamOperatorTestHarness;
import org.apache.flink.util.OutputTag;

/** The operator on a real state back end, without a cluster. Events start with a key and ":". */
final class Task {
  private static final OutputTag<Rejection<String, String>> REJECTIONS =
      Rejection.tag(Types.STRING, Types.STRING);

  final KeyedOneInputStreamOperatorTestHarness<String, String, String> harness;

  /** Starts from a checkpoint, unless that is null. */
  Task(KeyedRules<String, String, ?, String> rules, String backEnd, OperatorSubtaskState checkpoint)
      throws Exception {
    harness =
        new KeyedOneInputStreamOperatorTestHarness<>(
            new KeyedProcessOperator<>(new RulesFunction<>(rules, Types.STRING, REJECTIONS)),
            event -> event.substring(0, event.indexOf(':')),
            Types.STRING);
    harness.setStateBackend(
        StateBackendLoader.loadStateBackendFromConfig(
            new Configuration().set(StateBackendOptions.STATE_BACKEND, backEnd),
            Task.class.getClassLoader(),
            null));
    harness.setup();
    if (checkpoint != null) {
      harness.initializeState(checkpoint);
    }
    harness.open();
  }

  /** Returns the output that the event causes. */
  List<String> send(String event, long time) throws Exception {
    harness.processElement(event, time);
    return takeOutput();
  }

  /** Returns the output that the watermark causes. */
  List<String> advance(long time) throws Exception {
    harness.processWatermark(time);
    return takeOutput();
  }

  List<Rejection<String, String>> takeRejections() {
    List<Rejection<String, String>> taken = new ArrayList<>();
    Queue<StreamRecord<Rejection<String, String>>> queue = harness.getSideOutput(REJECTIONS);
    while (queue != null && !queue.isEmpty()) {
      taken.add(queue.remove().getValue());
    }
    return taken;
  }

  OperatorSubtaskState checkpoint() throws Exception {
    return harness.snapshot(1, 1);
  }

  private List<String> takeOutput() {
    List<String> taken = harness.extractOutputValues();
    harness.getOutput().clear();
    return taken;
  }
}
