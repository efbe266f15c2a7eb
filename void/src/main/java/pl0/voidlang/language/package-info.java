/** Void as the commands, the server and the debugger see it. Start with {@link VoidSnapshot}. */
package pl0.voidlang.language;
