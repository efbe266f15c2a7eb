package pl0.tester.profile;

import java.util.List;

/**
 * How a separate machine gets the code. In its arguments and its stdin, {@code {code}} is the name
 * of the code's file, {@code {text}} is the code itself, and {@code {input}} the program's input.
 *
 * @param code where the compiler leaves the code
 */
public record VmStart(Place code, List<String> arguments, List<String> stdin) {}
