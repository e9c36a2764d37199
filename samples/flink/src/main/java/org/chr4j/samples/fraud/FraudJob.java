package org.chr4j.samples.fraud;

import java.time.Duration;
import java.time.Instant;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.serialization.SimpleStringEncoder;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.connector.file.sink.FileSink;
import org.apache.flink.connector.file.src.FileSource;
import org.apache.flink.connector.file.src.reader.TextLineInputFormat;
import org.apache.flink.core.fs.Path;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.filesystem.bucketassigners.BasePathBucketAssigner;
import org.apache.flink.streaming.api.functions.sink.filesystem.rollingpolicies.OnCheckpointRollingPolicy;
import org.chr4j.flink.Rejection;
import org.chr4j.samples.fraud.Cards.Payment;

/** The job: from a file of payments to the folders {@code alerts} and {@code rejected}. */
public final class FraudJob {
  /** Payments may come up to a minute out of order. */
  static final WatermarkStrategy<String> WATERMARKS =
      WatermarkStrategy.<String>forBoundedOutOfOrderness(Duration.ofMinutes(1))
          .withTimestampAssigner((line, previous) -> PaymentLines.timestamp(line));

  private FraudJob() {}

  /** For {@code flink run}: takes the file of payments and the output folder. */
  public static void main(String[] args) throws Exception {
    if (args.length != 2) {
      throw new IllegalArgumentException("the arguments are PAYMENTS_FILE OUTPUT_FOLDER");
    }
    run(StreamExecutionEnvironment.getExecutionEnvironment(), new Path(args[0]), new Path(args[1]));
  }

  static void run(StreamExecutionEnvironment flink, Path input, Path output) throws Exception {
    if (!flink.getCheckpointConfig().isCheckpointingEnabled()) {
      flink.enableCheckpointing(Duration.ofSeconds(10).toMillis());
    }
    var file = FileSource.forRecordStreamFormat(new TextLineInputFormat(), input).build();
    check(flink.fromSource(file, WATERMARKS, "lines").uid("lines"), output);
    flink.execute("card fraud");
  }

  static void check(DataStream<String> lines, Path output) {
    SingleOutputStreamOperator<Payment> payments =
        lines.process(new PaymentLines()).setParallelism(lines.getParallelism());
    var checked = new FraudRules().applyTo(payments.keyBy(Payment::card), "cards", Types.STRING);
    write(checked.output(), output, "alerts");
    DataStream<String> rejected = checked.rejections().map(FraudJob::describe);
    write(rejected.union(payments.getSideOutput(PaymentLines.MALFORMED)), output, "rejected");
  }

  /** The file sink commits with each checkpoint, so no line appears twice after a failure. */
  static void write(DataStream<String> lines, Path output, String folder) {
    lines
        .sinkTo(
            FileSink.forRowFormat(new Path(output, folder), new SimpleStringEncoder<String>())
                .withBucketAssigner(new BasePathBucketAssigner<>())
                .withRollingPolicy(OnCheckpointRollingPolicy.build())
                .build())
        .uid(folder);
  }

  private static String describe(Rejection<String, Payment> rejection) {
    Payment payment = rejection.event();
    return "%s card %s %s: %s"
        .formatted(
            Instant.ofEpochMilli(rejection.timestamp()),
            rejection.key(),
            payment == null ? "clock" : payment.order(),
            rejection.reason());
  }
}
