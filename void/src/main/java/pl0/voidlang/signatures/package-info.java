/** How arguments find their parameters. The checks and the interpreter share it, so they agree. */
package pl0.voidlang.signatures;
