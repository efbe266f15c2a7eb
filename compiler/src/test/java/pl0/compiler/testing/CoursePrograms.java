package pl0.compiler.testing;

import static pl0.base.testing.Corpus.folder;
import static pl0.base.testing.Corpus.read;

import java.util.LinkedHashMap;
import java.util.Map;

/** The programs of real courses in the corpus. */
public final class CoursePrograms {
  private CoursePrograms() {}

  /** The texts of the course programs that are labelled valid, by file name. */
  public static Map<String, String> valid() {
    Map<String, String> programs = new LinkedHashMap<>();
    read(folder("courses").resolve("SOURCES.tsv"))
        .lines()
        .map(line -> line.split("\t", -1))
        .filter(row -> row[5].equals("valid"))
        .forEach(row -> programs.put(row[0], read(folder("courses").resolve(row[0]))));
    return programs;
  }
}
