package pl0.compiler.generating;

/** A program's text, and the numbers that it reads. */
public record TestProgram(String text, String input) {}
