/**
 * What programs compute with. A Num is a {@code Double}, a Bool a {@code Boolean}, and a Str any
 * {@code CharSequence}. Start with {@link Values}.
 */
package pl0.voidlang.values;
