/**
 * What a running program has: its scopes, its functions and its calls. Start with {@link Scopes},
 * which makes dynamic scoping fast, then {@link Code} and {@link CallSite}.
 */
package pl0.voidlang.runtime;
