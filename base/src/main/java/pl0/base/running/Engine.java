package pl0.base.running;

public enum Engine {
  AUTO,
  INTERPRETER,
  JIT
}
