package pl0.base.running;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StreamOutputTest {
  @Test
  void printsNumbersOfEveryLength() {
    List<Integer> values = new ArrayList<>();
    for (int base : new int[] {2, 10}) {
      for (long power = 1; power <= 1L << 31; power *= base) {
        for (long near = power - 1; near <= power + 1; near++) {
          values.addAll(List.of((int) near, (int) -near));
        }
      }
    }
    Random random = new Random(1);
    for (int i = 0; i < 50_000; i++) {
      values.add(random.nextInt() >> random.nextInt(32));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    StreamOutput output = new StreamOutput(bytes, false);
    values.forEach(output::writeLine);
    output.flush();
    assertThat(bytes.toString(UTF_8).lines().toList())
        .isEqualTo(values.stream().map(String::valueOf).toList());
  }
}
