/* A student's compiler and machine for PL/0, for testing and timing `pl0 test`.
 *
 * The variable SHAPE chooses how it is used, and BUG plants a mistake. Its code has the numbers of
 * a course at UCF. If TIMES names a file, each run adds the seconds that it took to that file.
 */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { LIT = 1, OPR, LOD, STO, CAL, INC, JMP, JPC, SIO };
enum { RET, NEG, ADD, SUB, MUL, DIV, ODD, MOD, EQL, NEQ, LSS, LEQ, GTR, GEQ };
enum { PRINT = 1, READ, HALT };
enum { FRAME = 4, MOST = 2000, LONGEST_WORD = 32 };

struct instruction {
  int op, level, argument;
};

struct symbol {
  char name[LONGEST_WORD], kind;
  int level, value;
};

static char source[20000], token[LONGEST_WORD];
static const char *next = source;
static struct instruction code[MOST];
static struct symbol symbols[MOST];
static int size, symbol_count, level = -1;
static struct timespec started;

static int has(const char *variable, const char *value) {
  return getenv(variable) && !strcmp(getenv(variable), value);
}
static int shape(const char *name) { return has("SHAPE", name); }
static int bug(const char *name) { return has("BUG", name); }

static void note_time(void) {
  struct timespec now;
  FILE *times = getenv("TIMES") ? fopen(getenv("TIMES"), "a") : NULL;
  if (times && timespec_get(&now, TIME_UTC)) {
    fprintf(times, "%f\n", (double)(now.tv_sec - started.tv_sec) + (double)(now.tv_nsec - started.tv_nsec) / 1e9);
  }
}

/* Like most real ones, it ends with status 0 after an error, unless its shape is the tidy one. */
static void fail(const char *why) {
  printf("Error: %s\n", why);
  exit(shape("tidy"));
}

static void advance(void) {
  size_t length = 0;
  while (isspace((unsigned char)*next)) next++;
  if (isalnum((unsigned char)*next)) {
    while (isalnum((unsigned char)next[length])) length++;
  } else if (*next) {
    length = (strchr(":<>", *next) && next[1] == '=') || !strncmp(next, "<>", 2) ? 2 : 1;
  }
  if (length > 11) fail("word too long");
  memcpy(token, next, length);
  token[length] = 0;
  next += length;
}

static int eat(const char *word) {
  if (strcmp(token, word)) return 0;
  advance();
  return 1;
}

static void expect(const char *word) {
  if (!eat(word)) fail(word);
}

static int emit(int op, int levels, int argument) {
  if (size == MOST) fail("program too long");
  code[size] = (struct instruction){op, levels, argument};
  return size++;
}

static struct symbol *declare(char kind, int value) {
  if (!isalpha((unsigned char)*token)) fail("name expected");
  for (int i = 0; i < symbol_count && !bug("duplicates"); i++) {
    if (symbols[i].level == level && !strcmp(symbols[i].name, token)) fail("declared twice");
  }
  struct symbol *symbol = &symbols[symbol_count++];
  *symbol = (struct symbol){"", kind, level, value};
  strcpy(symbol->name, token);
  advance();
  return symbol;
}

static struct symbol *find(const char *kinds) {
  for (int i = symbol_count - 1; i >= 0; i--) {
    if (eat(symbols[i].name)) {
      if (!strchr(kinds, symbols[i].kind)) fail("wrong kind of name");
      return &symbols[i];
    }
  }
  fail("undeclared name");
  return NULL;
}

static int number(void) {
  if (!isdigit((unsigned char)*token)) fail("number expected");
  int value = atoi(token);
  advance();
  return value;
}

static void expression(void);

static void factor(void) {
  if (eat("(")) {
    expression();
    expect(")");
  } else if (isdigit((unsigned char)*token)) {
    emit(LIT, 0, number());
  } else {
    struct symbol *name = find("cv");
    emit(name->kind == 'c' ? LIT : LOD, name->kind == 'c' ? 0 : level - name->level, name->value);
  }
}

static void term(void) {
  factor();
  for (int op; (op = eat("*") ? MUL : eat("/") ? DIV : 0); emit(OPR, 0, op)) factor();
}

static void expression(void) {
  int negates = !eat("+") && eat("-");
  term();
  if (negates) emit(OPR, 0, NEG);
  for (int op; (op = eat("+") ? ADD : eat("-") ? SUB : 0); emit(OPR, 0, op)) term();
}

/* Returns the jump that is taken if the condition fails. */
static int condition(const char *follower) {
  static const char *const tests[] = {"=", "<>", "<", "<=", ">", ">="};
  int op = eat("odd") ? ODD : EQL;
  expression();
  if (op != ODD) {
    while (!eat(tests[op - EQL])) {
      if (op++ == GEQ) fail("comparison expected");
    }
    expression();
  }
  emit(OPR, 0, op == GEQ && bug("at-least") ? GTR : op);
  expect(follower);
  return emit(JPC, 0, 0);
}

static void statement(void) {
  int start = size;
  if (eat("begin")) {
    do statement();
    while (eat(";"));
    expect("end");
  } else if (eat("if")) {
    int skip = condition("then");
    statement();
    code[skip].argument = size;
  } else if (eat("while")) {
    int leave = condition("do");
    statement();
    code[leave].argument = emit(JMP, 0, start) + 1;
  } else if (eat("call")) {
    struct symbol *callee = find("p");
    emit(CAL, level - callee->level, callee->value);
  } else if (eat("write")) {
    expression();
    emit(SIO, 0, PRINT);
  } else if (isalpha((unsigned char)*token) && strcmp(token, "end")) {
    int reads = eat("read");
    struct symbol *target = find("v");
    if (reads) {
      emit(SIO, 0, READ);
    } else {
      expect(":=");
      expression();
    }
    emit(STO, level - target->level, target->value);
  }
}

static void block(void) {
  int outer_symbols = symbol_count, cells = FRAME, jump = emit(JMP, 0, 0);
  level++;
  for (int more = eat("const"); more; more = eat(",") || (expect(";"), 0)) {
    struct symbol *constant = declare('c', 0);
    expect("=");
    constant->value = number();
  }
  for (int more = eat("var"); more; more = eat(",") || (expect(";"), 0)) declare('v', cells++);
  while (eat("procedure")) {
    declare('p', size);
    expect(";");
    block();
    expect(";");
  }
  code[jump].argument = emit(INC, 0, cells);
  statement();
  emit(level ? OPR : SIO, 0, level ? RET : HALT);
  symbol_count = outer_symbols;
  level--;
}

static int compute(int op, int left, int right) {
  switch (op) {
    case ADD: return left + right;
    case SUB: return left - right;
    case MUL: return left * right;
    case DIV: return left / right;
    case MOD: return left % right;
    case EQL: return left == right;
    case NEQ: return left != right;
    case LSS: return left < right;
    case LEQ: return left <= right;
    case GTR: return left > right;
    default: return left >= right;
  }
}

static void run(void) {
  static int stack[MOST];
  for (int pc = 0, bp = 1, sp = 0;;) {
    struct instruction now = code[pc++];
    int base = bp;
    for (int i = 0; i < now.level; i++) base = stack[base + 1];
    if (now.op == LIT) {
      stack[++sp] = now.argument;
    } else if (now.op == LOD) {
      stack[++sp] = stack[base + now.argument];
    } else if (now.op == STO) {
      stack[base + now.argument] = stack[sp--];
    } else if (now.op == CAL) {
      stack[sp + 2] = bug("static-link") ? bp : base;
      stack[sp + 3] = bp;
      stack[sp + 4] = pc;
      bp = sp + 1;
      pc = now.argument;
    } else if (now.op == INC) {
      sp += now.argument;
    } else if (now.op == JMP || now.op == JPC) {
      if (now.op == JMP || !stack[sp--]) pc = now.argument;
    } else if (now.op == SIO && now.argument == PRINT) {
      printf(shape("asking") ? "%d\n" : "Output: %d\n", stack[sp--]);
    } else if (now.op == SIO && now.argument == READ) {
      printf("Number 1? ");
      if (scanf("%d", &stack[++sp]) != 1) exit(1);
    } else if (now.op == SIO) {
      return;
    } else if (now.argument == RET) {
      sp = bp - 1;
      pc = stack[bp + 3];
      bp = stack[bp + 2];
    } else if (now.argument == NEG) {
      stack[sp] = -stack[sp];
    } else if (now.argument == ODD) {
      stack[sp] = stack[sp] % 2 != 0;
    } else {
      sp--;
      stack[sp] = compute(now.argument, stack[sp], stack[sp + 1]);
    }
    if (!shape("asking")) printf("%d\t%d %d %d\t| top %d\n", pc, now.op, now.level, now.argument, stack[sp]);
  }
}

static FILE *open_file(const char *name, const char *mode) {
  FILE *file = name ? fopen(name, mode) : NULL;
  if (!file) {
    printf("Cannot open the file.\n");
    exit(1);
  }
  return file;
}

static void list(FILE *file) {
  for (int i = 0; i < size; i++) fprintf(file, "%d %d %d\n", code[i].op, code[i].level, code[i].argument);
}

static const char *ask(const char *question) {
  static char answer[80];
  printf("%s", question);
  return scanf("%79s", answer) == 1 ? answer : "";
}

static FILE *source_file(char **arguments) {
  if (shape("stdin")) return stdin;
  if (shape("fixed")) return open_file("../data/test7.txt", "r");
  return open_file(shape("asking") ? ask("Input file? ") : arguments[1], "r");
}

int main(int count, char **arguments) {
  timespec_get(&started, TIME_UTC);
  atexit(note_time);
  if (count > 2 && !strcmp(arguments[1], "vm")) {
    FILE *file = open_file(arguments[2], "r");
    while (fscanf(file, "%d %d %d", &code[size].op, &code[size].level, &code[size].argument) == 3) size++;
    run();
    return 0;
  }
  source[fread(source, 1, sizeof source - 1, source_file(arguments))] = 0;
  int lists = shape("asking") ? *ask("List the code? (Y/N) ") == 'y' : shape("stdin");
  if (!shape("tidy")) printf("\nSource:\n%s\n", source);
  advance();
  block();
  expect(".");
  if (!shape("tidy")) printf("No errors, program is correct.\n");
  if (lists) list(stdout);
  if (shape("tidy")) list(open_file(arguments[2], "w"));
  if (shape("elf") || shape("fixed")) list(open_file("elf.txt", "w"));
  for (const char *choice = ""; shape("menu") && *choice != '0';) {
    choice = ask("1. list\n2. run\n0. leave\n");
    if (*choice == '1') list(stdout);
    if (*choice == '2') run();
  }
  if (!getenv("SHAPE") || shape("asking") || shape("fixed")) {
    printf("Start:\n");
    run();
  }
  return 0;
}
