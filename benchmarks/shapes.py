"""Programs that repeat one construct as often as asked, by the name that their file gets."""

from collections.abc import Callable

Shape = Callable[[int], str]


def repeated(frame: str, item: str, separator: str = "") -> Shape:
    """ITEMS in the frame stands for the items, and $ in an item for its number."""
    return lambda count: frame.replace("ITEMS", separator.join(item.replace("$", str(n)) for n in range(count)))


def joined(*parts: Shape) -> Shape:
    return lambda count: "".join(part(count) for part in parts)


MAIN = "var x;\nbegin\n  x := 1;\nITEMS;\n  ! x\nend.\n"
ANY = "(* pl0: dialect=any *)\n"

SHAPES: dict[str, Shape] = {
    "statements.pl0": repeated(MAIN, "  x := x + $", ";\n"),
    "one-line.pl0": repeated(MAIN, "x:=x+$", ";"),
    "else-if.pl0": repeated(MAIN, "  if x = $ then x := 2", "\n  else "),
    "sum.pl0": repeated(MAIN.replace("ITEMS", "  x := ITEMS"), "x * $", " + "),
    "or.pl0": repeated(MAIN.replace("ITEMS", "  if ITEMS then x := 2"), "x = $", "\n    or "),
    "case.pl0": repeated(ANY + MAIN.replace("ITEMS", "  case x of\nITEMS\n  end"), "    $: x := 2", ";\n"),
    "write-list.pl0": repeated(MAIN.replace("ITEMS", "  write(ITEMS)"), "x", ", "),
    "text.pl0": repeated(MAIN.replace("ITEMS", '  write("ITEMS")'), "word "),
    "loops.pl0": repeated(MAIN, "  while x < $ do x := x + 1", ";\n"),
    "counters.pl0": repeated(ANY + MAIN, "  for (var i: (0, 1)) x := x + i", ";\n"),
    "comments.pl0": repeated(MAIN, "  (* note $ *)", "\n"),
    "allowances.pl0": repeated(MAIN, "  if 1 = 2 then ! 1 (* pl0: allow=constant-condition *)", ";\n"),
    "unused-variables.pl0": repeated("var ITEMS;\n! 1.\n", "v$", ", "),
    "unused-constants.pl0": repeated("const\nITEMS;\n! 1.\n", "  c$ = 1", ",\n"),
    "variables.pl0": joined(
        repeated("var ITEMS;\n", "v$", ",\n  "), repeated("begin\nITEMS\nend.\n", "  v$ := 0; ! v$", ";\n")
    ),
    "procedures.pl0": joined(
        repeated("var x;\nITEMS", "procedure p$; x := x + 1;\n"),
        repeated("begin\n  x := 0;\nITEMS  ! x\nend.\n", "  call p$;\n"),
    ),
    "unused-procedures.pl0": repeated("ITEMS! 1.\n", "procedure p$; ! 1;\n"),
    "forwards.pl0": joined(repeated("ITEMS", "forward p$;\n"), repeated("ITEMS! 1.\n", "procedure p$; ! 1;\n")),
    "parameters.pl0": joined(
        repeated("procedure p(ITEMS); ! 1;\n", "a$", ", "), repeated("call p(ITEMS).\n", "$", ", ")
    ),
    "unassigned.pl0": joined(repeated("var ITEMS;\n", "v$", ", "), repeated("begin\nITEMS\nend.\n", "  ! v$", ";\n")),
    "undeclared.pl0": repeated(MAIN, "  v$ := 1", ";\n"),
    "no-semicolons.pl0": repeated(MAIN, "  x := $", "\n"),
    "equals-for-becomes.pl0": repeated(MAIN, "x = $", "; "),
    "no-ends.pl0": repeated(MAIN, "  if x = $ then\n  begin\n    x := 2", ";\n"),
    "statements.void": repeated("#x = 0\nITEMSprint #x\n", "#x = #x + $\n"),
    "variables.void": repeated("ITEMS", "#v$ = $\nprint #v$\n"),
    "functions.void": joined(repeated("ITEMS", "fun f$(_ #n) return #n\n"), repeated("ITEMS", "print f$ 1\n")),
    "namesakes.void": repeated("ITEMS", "fun f(_ #n) return #n\nprint f 1\n"),
    "locals.void": repeated("fun f() {\nITEMS}\nf\n", "  local #v$ = $\n  print #v$\n"),
    "sum.void": repeated("print ITEMS\n", "$", " + "),
    "else-if.void": repeated("#x = 1\nITEMS\n", "if #x == $ {\n  print 1\n}", " else "),
    "vec.void": repeated("print (ITEMS).dim\n", "$", " | "),
    "obj.void": repeated("#o = [\nITEMS]\nprint #o.#m1\n", "  m$: $\n"),
    "parameters.void": joined(
        repeated("fun f(ITEMS) return 1\n", "#a$", ", "), repeated("print f ITEMS\n", "a$ 1", " ")
    ),
    "undefined.void": repeated("ITEMS", "print #v$\nf$ 1\n"),
    "unclosed.void": repeated("ITEMS", "print ($ /\n"),
    "instructions.pcode": repeated("int 0 4\nITEMSopr 0 0\n", "lit 0 $\nsto 0 3\n"),
}
