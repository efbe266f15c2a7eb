/** What can be known of a program's names before it runs. Start with {@link Names}. */
package pl0.voidlang.names;
