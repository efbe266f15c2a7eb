package pl0.vm.jit;

import java.util.Map;

/** Holds the generated classes of one run. */
final class CodeLoader extends ClassLoader {
  final RuntimeSupport support;
  private final Map<String, byte[]> classes;

  CodeLoader(Map<String, byte[]> classes, RuntimeSupport support) {
    super(CodeLoader.class.getClassLoader());
    this.classes = classes;
    this.support = support;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] bytes = classes.get(name);
    if (bytes == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, bytes, 0, bytes.length);
  }
}
