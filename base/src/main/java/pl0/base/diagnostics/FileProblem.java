package pl0.base.diagnostics;

/** What can be wrong with a file of any language. */
public enum FileProblem implements ProblemKind {
  SOURCE_TOO_LARGE,
  BAD_SETTING;

  @Override
  public String bundle() {
    return "base";
  }

  @Override
  public String code() {
    return this == SOURCE_TOO_LARGE ? "E49" : "E50";
  }

  @Override
  public Severity severity() {
    return Severity.ERROR;
  }
}
