/**
 * Small random programs, some of which go wrong in a way that a sanitizer sees. Every object is given a value,
 * since neither sanitizer notices a read of one that has none.
 */
import { createHash } from 'node:crypto';
import type { SourceLanguage } from '../../src/model/languages.js';

export interface Generated {
  /** Defines `void program<number>(void)`. */
  readonly main: string;
  /** The functions that it calls in another file, and their declarations. */
  readonly other: string;
  readonly declarations: string;
}

/** How many times a program may call `input()`, which gives 0 or 1. */
export const INPUTS = 3;

/** Something that can be subscripted. */
interface Sequence {
  readonly name: string;
  readonly length: number;
}

class Generator {
  private draws = 0;
  private readonly numbers = ['a', 'b', 'c', 'box.first', 'box.second'];
  private readonly counters: string[] = [];
  private readonly sequences: Sequence[] = [];
  private readonly helpers = { near: [] as string[], other: [] as string[], declarations: [] as string[] };
  private inputs = 0;
  private names = 0;

  constructor(
    private readonly number: number,
    private readonly seed: number,
    private readonly language: SourceLanguage,
  ) {}

  private between(min: number, max: number): number {
    const hash = createHash('sha256').update(`${this.seed} ${this.number} ${this.draws++}`).digest();
    return min + (hash.readUInt32LE() % (max - min + 1));
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)] as Item;
  }

  private oneOf(...makers: (() => string)[]): string {
    return this.pick(makers)();
  }

  private name(prefix: string): string {
    return `${prefix}${this.number}_${this.names++}`;
  }

  private variable(): string {
    return this.pick(this.counters.length > 0 && this.between(0, 1) ? this.counters : this.numbers);
  }

  /** It misses by no more than two elements, since a sanitizer may not see an access that is far out. */
  private index(length: number): string {
    const counter = this.counters.at(-1);
    if (counter && this.between(0, 1))
      return `${counter}${this.pick(['', '', ' / 2', ' * 3'])} % ${length + this.between(0, 1)}`;
    const slack = this.pick([0, 0, 0, 0, 0, 1, 2]);
    return `(int)((unsigned)${this.variable()} % ${length + slack}U)${this.between(0, 24) ? '' : ' - 1'}`;
  }

  private element(): string {
    if (this.between(0, 5) === 0) return `grid[${this.index(2)}][${this.index(3)}]`;
    const { name, length } = this.pick(this.sequences);
    return this.between(0, 3) ? `${name}[${this.index(length)}]` : `${name}[${this.between(0, length - 1)}]`;
  }

  /** Defines a function in this file or the other, and gives its name. */
  private helper(result: string, parameters: string, body: string): string {
    const name = this.name('helper');
    const head = `${result} ${name}(${parameters})`;
    if (this.between(0, 1)) this.helpers.near.push(`static ${head} { ${body} }`);
    else {
      this.helpers.other.push(`${head} { ${body} }`);
      this.helpers.declarations.push(`${head};`);
    }
    return name;
  }

  private value(): string {
    const [x, y] = [this.variable(), this.pick(this.numbers)];
    const operator = this.pick(['+', '+', '-', '-', '*', '&', '|', '^', '/', '%']);
    return this.oneOf(
      () => String(this.between(0, 9)),
      () => `${x} ${this.pick(['+', '-', '*'])} ${this.between(1, 4)}`,
      () => (x === y ? x : `${x} ${operator} ${y}`),
      () => this.element(),
      () => this.element(),
      () => this.pick(['*target', '**handle']),
      () => `${this.condition()} ? ${x} : ${this.between(0, 9)}`,
      () => `(int)(1U << (${x} & ${this.pick([7, 31, 63])})) & 1023`,
      () => `${this.helper('int', 'int x, int y', `return x ${operator} y;`)}(${x}, ${y})`,
      () => (this.between(0, 3) ? `(unsigned char)${x}` : `${x} + ${2 ** 31 - 1 - this.between(0, 9)}`),
    );
  }

  private condition(): string {
    if (this.counters.length === 0 && this.inputs < INPUTS && this.between(0, 2) === 0) {
      this.inputs++;
      return 'input()';
    }
    return `${this.variable()} ${this.pick(['<', '<=', '>', '==', '!='])} ${this.between(0, 6)}`;
  }

  private loop(depth: number): string {
    const counter = this.name('i');
    const count = this.between(0, 7) ? this.between(1, 6) : this.between(50, 90);
    this.counters.push(counter);
    const exit = this.between(0, 4) ? '' : `if (${this.condition()}) ${this.pick(['break', 'continue'])}; `;
    const body = `{ ${exit}${this.statements(depth + 1, this.between(1, 2))} }`;
    this.counters.pop();
    return this.pick([
      `for (int ${counter} = 0; ${counter} < ${count}; ${counter}++) ${body}`,
      `for (int ${counter} = ${count}; ${counter} > 0; --${counter}) ${body}`,
      `{ int ${counter} = -1; while (++${counter} != ${count}) ${body} }`,
      `{ int ${counter} = 0; again${counter}: do ${body} while (0); if (++${counter} < ${count}) goto again${counter}; }`,
    ]);
  }

  private bulk(): string {
    const { name, length } = this.pick(this.sequences);
    const count = this.between(1, length + this.pick([0, 0, 1]));
    return this.oneOf(
      () => `memset(${name}, 0, ${count} * sizeof(int));`,
      () => `memmove(${name}, heap, ${Math.min(count, 4)} * sizeof(int));`,
      () =>
        `${this.helper('void', 'int *to, int n, int v', 'for (int i = 0; i < n; i++) to[i] = v;')}(${name}, ${count}, ${this.variable()});`,
      () =>
        `a = ${this.helper('int', 'const int *p, int n', 'int x = 0; while (n-- > 0) x ^= *p++; return x;')}(${name}, ${count});`,
      () =>
        `{ char text[${this.between(2, 4)}]; c = sprintf(text, "%d", ${this.variable()} * ${this.pick([1, 9, 50])}); }`,
      () => `(${this.condition()} ? array : heap)[${this.between(0, 3)}] = ${this.variable()};`,
    );
  }

  private call(): string {
    const [to, from] = [this.pick(this.numbers), this.variable()];
    if (this.language === 'c' || this.between(0, 4) === 0)
      return `${this.helper('void', 'int *out, int v', '*out = v;')}(${this.pick([`&${to}`, 'target'])}, ${from});`;
    return this.oneOf(
      () => `{ int &alias = ${to}; alias = ${this.value()}; }`,
      () => `[&](int v) { ${to} = v; }(${from});`,
      () => `{ Cell cell(${from}); cell.add(${this.between(0, 3)}); ${to} = cell.get(); }`,
      () =>
        `{ Doubler doubler(${this.between(0, 2)}); Source plain, &source = ${this.pick(['doubler', 'plain'])}; ${to} = source.next(${from}); }`,
      () => `{ Pair pair(${from}); Cell *cell = &pair; cell->add(pair.tag); ${to} = pair.get(); }`,
      () => `{ Restorer restorer{${to}, ${from}}; ${to} = ${this.between(0, 9)}; }`,
      () => `try { if (${this.condition()}) throw 1; ${to} = ${from}; } catch (int) { ${to}++; }`,
      () =>
        `{ std::vector<int> list(${this.between(2, 4)}); list.push_back(${from}); ${to} = list[${this.index(3)}]; }`,
      () => `{ std::unique_ptr<int[]> owned(new int[4]()); owned[${this.index(4)}] = ${from}; ${to} = owned[1]; }`,
      () => `std::swap(${to}, ${this.pick(this.numbers)});`,
      () => `std::copy(array, array + ${this.between(1, 3)}, heap + ${this.between(0, 2)});`,
    );
  }

  private statement(depth: number): string {
    const simple = [
      () => `${this.pick(this.numbers)} = ${this.value()};`,
      () => `${this.pick(this.numbers)} = ${this.value()};`,
      () => `${this.element()} = ${this.variable()};`,
      () => `${this.pick(['*target', '**handle'])} = ${this.variable()};`,
      () =>
        `${this.pick(['target', '*handle'])} = ${this.pick(['&a', '&b', '&box.second', '&heap[1]', '&c', 'NULL'])};`,
      () => `${this.pick(this.numbers)}${this.pick(['++', '--', ' += 2'])};`,
      () => this.bulk(),
      () => this.call(),
      () => this.call(),
    ];
    const inner = (): string => this.statements(depth + 1, 1);
    const compound = [
      () => `if (${this.condition()}) { ${inner()} }${this.between(0, 1) ? '' : ` else { ${inner()} }`}`,
      () => this.loop(depth),
      () =>
        `switch (${this.variable()}) { case 0: ${inner()} break; case 1: ${inner()} case 2: ${inner()} break; default: ; }`,
    ];
    return this.oneOf(...simple, ...(depth < 2 ? compound : []));
  }

  private statements(depth: number, count: number): string {
    return Array.from({ length: count }, () => this.statement(depth)).join(depth === 0 ? '\n  ' : ' ');
  }

  generate(): Generated {
    const list = (length: number): string => `{${Array.from({ length }, () => this.between(0, 7)).join(', ')}}`;
    const length = this.between(2, 8);
    this.sequences.push({ name: 'array', length }, { name: 'cursor', length }, { name: 'heap', length: 4 });
    const body = this.statements(0, this.between(4, 9));
    const [allocate, release] =
      this.language === 'c' ? ['calloc(4, sizeof(int))', 'free(heap)'] : ['new int[4]()', 'delete[] heap'];
    const main = `${this.helpers.near.join('\n')}
void program${this.number}(void) {
  int a = ${this.between(0, 5)}, b = ${this.between(1, 5)}, c = ${this.between(1, 9)};
  int array[${length}] = ${list(length)}, grid[2][3] = {${list(3)}, ${list(3)}};
  struct { int first, second; } box = ${list(2)};
  int *cursor = array, *target = &b, **handle = &target, *heap = ${allocate};
  ${body}
  ${release};
}`;
    return { main, other: this.helpers.other.join('\n'), declarations: this.helpers.declarations.join('\n') };
  }
}

export function generate(number: number, seed: number, language: SourceLanguage): Generated {
  return new Generator(number, seed, language).generate();
}
