package pl0.dap.protocol;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import pl0.base.messages.UserError;
import pl0.base.messages.UserText;
import pl0.dap.session.Frame;
import pl0.dap.session.Value;

/** The ids by which the client names frames and lists. None is reused, so old ones are noticed. */
final class Handles {
  /** Values, with the frame in which a new value for one of them is computed. */
  record ValueList(Frame frame, Supplier<List<Value>> values, boolean isArray) {
    Value named(String name) {
      List<Value> all = values.get();
      return all.stream()
          .filter(value -> value.name().equals(name))
          .findFirst()
          .orElseThrow(() -> new UserError("dap.no-such-variable", UserText.quote(name)));
    }
  }

  private final Map<Integer, Object> targets = new HashMap<>();
  private final Map<Frame, Integer> frameIds = new HashMap<>();
  private int lastId;

  int of(Frame frame) {
    return frameIds.computeIfAbsent(frame, this::add);
  }

  int of(ValueList list) {
    return add(list);
  }

  private int add(Object target) {
    targets.put(++lastId, target);
    return lastId;
  }

  <T> T get(int id, Class<T> type) {
    Object target = targets.get(id);
    if (!type.isInstance(target)) {
      throw new UserError("dap.stale-handle");
    }
    return type.cast(target);
  }

  void clear() {
    targets.clear();
    frameIds.clear();
  }
}
