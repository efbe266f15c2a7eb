// A compiler as a student might write it. It prints a listing, and it wants `==` where most dialects have `=`.
// The tests put bugs into it by changing its table of operations.
const OPERATIONS = { '+': 2, '-': 3, '*': 4, '/': 5, '==': 8, '#': 9, '<': 10, '>=': 11, '>': 12, '<=': 13 };

const text = require('node:fs').readFileSync(process.argv[2], 'utf8');
const tokens = text.match(/\w+|[:<>=]=|\S/g) ?? [];
const scopes = [];
const code = [];

const emit = (name, level, argument) => code.push([name, level, argument]) - 1;
const accept = (token) => tokens[0] === token && tokens.shift();
const expect = (token) => accept(token) || fail(`${token} expected`);
const jumpHere = (jump) => (code[jump][2] = code.length);

function fail(message) {
  console.error(`error: ${message}`);
  process.exit(1);
}

function declare(meaning) {
  const name = tokens.shift() ?? '';
  if (!/^[a-z]/.test(name) || scopes[0].has(name)) fail('new name expected');
  scopes[0].set(name, meaning);
  return meaning;
}

function use(instruction, kind) {
  const name = tokens.shift();
  const level = scopes.findIndex((scope) => scope.has(name));
  const meaning = scopes[level]?.get(name);
  if (instruction === 'lod' && meaning?.kind === 'const') return ['lit', 0, meaning.value];
  return meaning?.kind === kind ? [instruction, level, meaning.value] : fail(`${kind} expected`);
}

function number() {
  return /^\d+$/.test(tokens[0]) ? Number(tokens.shift()) : fail('number expected');
}

function factor() {
  if (/^\d/.test(tokens[0])) return emit('lit', 0, number());
  if (!accept('(')) return emit(...use('lod', 'var'));
  expression();
  expect(')');
}

function operation(operand) {
  const operator = tokens.shift();
  operand();
  emit('opr', 0, OPERATIONS[operator]);
}

function term() {
  factor();
  while (['*', '/'].includes(tokens[0])) operation(factor);
}

function expression() {
  const sign = accept('-') || accept('+');
  term();
  if (sign === '-') emit('opr', 0, 1);
  while (['+', '-'].includes(tokens[0])) operation(term);
}

function conditionBefore(keyword) {
  const isOdd = accept('odd');
  expression();
  if (isOdd) emit('opr', 0, 6);
  else if (OPERATIONS[tokens[0]] >= 8) operation(expression);
  else fail('comparison expected');
  expect(keyword);
  return emit('jpc', 0, 0);
}

function statement() {
  if (accept('call')) {
    emit(...use('cal', 'procedure'));
  } else if (accept('!')) {
    expression();
    emit('opr', 0, 15);
  } else if (accept('?')) {
    emit('opr', 0, 14);
    emit(...use('sto', 'var'));
  } else if (accept('begin')) {
    do statement();
    while (accept(';'));
    expect('end');
  } else if (accept('if')) {
    const skip = conditionBefore('then');
    statement();
    jumpHere(skip);
  } else if (accept('while')) {
    const start = code.length;
    const leave = conditionBefore('do');
    statement();
    emit('jmp', 0, start);
    jumpHere(leave);
  } else if (![';', 'end', '.'].includes(tokens[0])) {
    const store = use('sto', 'var');
    expect(':=');
    expression();
    emit(...store);
  }
}

function block() {
  scopes.unshift(new Map());
  const skip = emit('jmp', 0, 0);
  let size = 3;
  if (accept('const')) {
    do {
      const constant = declare({ kind: 'const' });
      expect('=');
      constant.value = number();
    } while (accept(','));
    expect(';');
  }
  if (accept('var')) {
    do declare({ kind: 'var', value: size++ });
    while (accept(','));
    expect(';');
  }
  while (accept('procedure')) {
    declare({ kind: 'procedure', value: code.length });
    expect(';');
    block();
    expect(';');
  }
  jumpHere(skip);
  emit('int', 0, size);
  statement();
  emit('opr', 0, 0);
  scopes.shift();
}

block();
expect('.');
console.log(code.map((instruction) => instruction.join(' ')).join('\n'));
