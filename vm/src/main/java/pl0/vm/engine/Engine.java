package pl0.vm.engine;

public enum Engine {
  AUTO,
  INTERPRETER,
  JIT
}
