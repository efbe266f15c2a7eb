package pl0.vm.jit;

/** The code is not of a shape that can be compiled, so the interpreter must run it. */
final class Unsupported extends RuntimeException {
  Unsupported(String reason) {
    super(reason, null, false, false);
  }

  static void unless(boolean holds, String reason) {
    if (!holds) {
      throw new Unsupported(reason);
    }
  }
}
