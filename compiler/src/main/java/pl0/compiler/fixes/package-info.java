/** Quick fixes that need the whole file, such as declaring a name. Start with {@link Fixes}. */
package pl0.compiler.fixes;
