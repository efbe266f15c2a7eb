/** How one compiler spells the language, and how a program of ours is written in that way. */
package pl0.tester.spelling;
