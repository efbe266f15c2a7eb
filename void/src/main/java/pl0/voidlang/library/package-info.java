/** The built-in functions and methods. Each is one declaration, with its help in the bundle. */
package pl0.voidlang.library;
