/** Everything that can be wrong with a Void program before it runs. */
package pl0.voidlang.diagnostics;
