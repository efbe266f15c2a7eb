/**
 * The interpreter: a tree of small objects that run themselves. {@link CodeBuilder} makes it from
 * the syntax tree. The other classes hold its kinds of node, by subject.
 */
package pl0.voidlang.code;
