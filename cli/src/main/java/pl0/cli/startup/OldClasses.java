package pl0.cli.startup;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** ASM and picocli are compiled for Java 5, and a start-up cache takes no classes that old. */
final class OldClasses {
  private static final int VERSION_OFFSET = 6;

  private OldClasses() {}

  /**
   * Marks them as Java 8's, and adds the tables of types that its verifier needs. Their code stays
   * as it is.
   */
  static void upgrade(Path jar) throws IOException {
    try (FileSystem contents = FileSystems.newFileSystem(jar);
        Stream<Path> files = Files.walk(contents.getPath("/"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        byte[] bytes = Files.readAllBytes(file);
        if (ByteBuffer.wrap(bytes).getShort(VERSION_OFFSET) < Opcodes.V1_6) {
          ByteBuffer.wrap(bytes).putShort(VERSION_OFFSET, (short) Opcodes.V1_8);
          ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
          new ClassReader(bytes).accept(writer, 0);
          Files.write(file, writer.toByteArray());
        }
      }
    }
  }
}
