/**
 * Turns code that runs often into a JVM method. It knows no kind of node: each writes its own part,
 * beside the Java that does the same. Start with {@link HotSpot}.
 */
package pl0.voidlang.jit;
