package pl0.voidlang.code;

import pl0.voidlang.runtime.Code;
import pl0.voidlang.runtime.Site;
import pl0.voidlang.syntax.Node;

/**
 * A statement of the program itself, with its code. A {@code return} in it throws {@link
 * Activation.Leave}.
 */
public record TopStatement(Node node, Site site, Code code) {}
