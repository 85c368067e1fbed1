import { LIMITS } from '../base/limits.ts';
import { count, number, quoted } from '../base/words.ts';
import { range, type Constraint, type Model, type Variable } from '../solver/model.ts';
import { ModelBuilder } from './builder.ts';
import { withDefinitions } from './definitions.ts';
import { Evaluator } from './evaluator.ts';
import { conjunction } from './functions.ts';
import { parse } from './parser.ts';
import { outsideSubset, Refusal, SourceError, type Span } from './source-error.ts';
import type { Declaration, Expression, Program } from './syntax.ts';
import {
  asNumber,
  asSet,
  contains,
  is,
  mismatch,
  sizeOfSet,
  variableSum,
  type ArrayValue,
  type IntegerSet,
  type Value,
} from './values.ts';

/** Turns the text of a model into a model. Throws a `SourceError` for the first thing that is wrong. */
export function compile(source: string): Model {
  return compiling(source, (compiler) => compiler.model());
}

/** The variables that a model declares, without the work of unrolling its constraints. */
export function declaredIn(source: string): readonly Variable[] {
  return compiling(source, (compiler) => compiler.declareAll());
}

function compiling<Result>(source: string, work: (compiler: Compiler) => Result): Result {
  try {
    return work(new Compiler(source, parse(source)));
  } catch (error) {
    throw error instanceof Refusal ? new SourceError(source, error.span, error.message) : error;
  }
}

class Compiler {
  private readonly program: Program;
  private readonly variableDeclarations: Declaration[];
  private readonly builder = new ModelBuilder();
  private readonly evaluator: Evaluator;
  private readonly declarations = new Map<string, Declaration>();
  /** Null while a name is being worked out, which shows a definition that goes in a circle. */
  private readonly values = new Map<string, Value | null>();
  private readonly constraints: Constraint[] = [];
  private pending = 0;

  constructor(source: string, program: Program) {
    this.program = program;
    this.variableDeclarations = program.declarations.filter(({ of }) => of === 'var');
    this.evaluator = new Evaluator(source, this.builder, (name, span) => this.lookUp(name, span));
    for (const declaration of program.declarations) {
      if (this.declarations.has(declaration.name))
        throw new Refusal(declaration, `${quoted(declaration.name)} is declared twice.`);
      this.declarations.set(declaration.name, declaration);
    }
  }

  declareAll(): readonly Variable[] {
    for (const declaration of this.variableDeclarations)
      this.values.set(declaration.name, this.declareVariables(declaration));
    return this.builder.variables;
  }

  model(): Model {
    const { program, builder, evaluator } = this;
    this.declareAll();
    if (builder.variables.length === 0)
      throw new Refusal(
        { from: 0, to: 0 },
        'the model has no variable. Declare one, as in “var 1..3: x;”.',
      );
    for (const declaration of program.declarations) this.lookUp(declaration.name, declaration);
    for (const declaration of this.variableDeclarations) this.equate(declaration);
    for (const constraint of program.constraints)
      this.post(evaluator.evaluate(constraint), constraint);

    const { goal } = program;
    const objective = goal && {
      sense: goal.sense,
      variable: builder.variableFor(evaluator.evaluate(goal.expression), goal.expression),
      label: evaluator.siteOf(goal.expression).label,
    };
    return withDefinitions(
      { variables: builder.variables, constraints: this.constraints, objective },
      builder.definitions,
    );
  }

  private post(value: Value, span: Span): void {
    const claim = conjunction([value], span);
    // What is plainly false becomes a table that allows nothing.
    if (claim === false)
      this.constraints.push({
        type: 'table',
        label: this.evaluator.siteOf(span).label,
        scope: [0],
        tuples: [],
      });
    else if (claim !== true)
      for (const constraint of claim.constraints) this.constraints.push(constraint);
  }

  /** Items may come in any order, so a parameter is worked out when it is first needed. */
  private lookUp(name: string, span: Span): Value {
    const known = this.values.get(name);
    if (known === null) throw new Refusal(span, `${quoted(name)} is defined in terms of itself.`);
    if (known !== undefined) return known;
    const declaration = this.declarations.get(name);
    if (!declaration) throw new Refusal(span, `${quoted(name)} is not declared.`);
    if (declaration.of === 'var')
      throw outsideSubset(span, 'A variable in a domain or a parameter');
    if (++this.pending > LIMITS.nesting)
      throw new Refusal(span, `definitions are nested past the limit of ${LIMITS.nesting} levels.`);
    this.values.set(name, null);
    const value = this.parameter(declaration);
    this.values.set(name, value);
    this.pending--;
    return value;
  }

  private parameter(declaration: Declaration): Value {
    const { name, value: expression, dimensions, of } = declaration;
    if (!expression)
      throw new Refusal(
        declaration,
        `${quoted(name)} needs a value, as in “int: n = 8;”. For a variable, write var in front.`,
      );
    const domain = declaration.domain && this.setOf(declaration.domain);
    const checked = (item: Value): Value => {
      const set = of === 'set' ? asSet(item, expression) : undefined;
      const members = set
        ? (set.values ?? (set.min > set.max ? [] : [set.min, set.max]))
        : [asNumber(item, expression, 'A variable in a parameter')];
      if (domain && !members.every((member) => contains(domain, member)))
        throw new Refusal(expression, `this is outside the declared range of ${quoted(name)}.`);
      return item;
    };
    const value = this.evaluator.evaluate(expression);
    if (dimensions.length === 0) return checked(value);
    const array = this.shaped(value, declaration);
    return { ...array, items: array.items.map(checked) };
  }

  /** Checks that an array's value has the index sets that were declared for it. */
  private shaped(value: Value, { dimensions, value: expression, name }: Declaration): ArrayValue {
    if (!is(value, 'array')) throw mismatch(expression!, 'an array', value);
    const written = (sets: readonly IntegerSet[]): string =>
      sets.map(({ min, max }) => `${min}..${max}`).join(', ');
    const declared = dimensions.map((dimension, place) =>
      dimension ? this.indexSet(dimension) : (value.dimensions[place] ?? value.dimensions[0]),
    );
    if (written(declared) === written(value.dimensions)) return value;
    throw new Refusal(
      expression!,
      `${quoted(name)} is declared over ${written(declared)}, but this array is over ${written(value.dimensions)}.`,
    );
  }

  private declareVariables(declaration: Declaration): Value {
    const { name, domain: written } = declaration;
    if (!written)
      throw outsideSubset(
        declaration,
        'A variable with no bounds (“var int”)',
        'Give it a range, as in “var 1..9”.',
      );
    const { min, max, values } = this.setOf(written);
    const dimensions = declaration.dimensions.map((dimension) => {
      if (dimension) return this.indexSet(dimension);
      throw new Refusal(
        declaration,
        'an array of variables needs an index range, as in “array[1..4]”.',
      );
    });
    const size = dimensions.reduce((product, dimension) => product * sizeOfSet(dimension), 1);
    if (size > LIMITS.variables)
      throw new Refusal(
        declaration,
        `${count(size, 'variable')} is past the limit of ${number(LIMITS.variables)}.`,
      );
    const indices = dimensions.reduce<number[][]>(
      (heads, set) =>
        heads.flatMap((head) => range(set.min, set.max).map((index) => [...head, index])),
      size > 0 ? [[]] : [],
    );
    const items = indices.map((index) =>
      variableSum(
        this.builder.add(
          { name: index.length > 0 ? `${name}[${index.join(',')}]` : name, min, max, values },
          declaration,
        ),
      ),
    );
    return dimensions.length === 0 ? items[0] : { type: 'array', dimensions, items };
  }

  /** `var 1..9: x = y + 1` is a variable and a constraint. */
  private equate(declaration: Declaration): void {
    const { name, value: expression } = declaration;
    if (!expression) return;
    const [own, value] = [this.lookUp(name, declaration), this.evaluator.evaluate(expression)];
    const site = this.evaluator.siteOf({ from: declaration.from, to: expression.to });
    const items = is(own, 'array') ? this.shaped(value, declaration).items : [value];
    items.forEach((item, index) =>
      this.post(
        this.builder.compare(is(own, 'array') ? own.items[index] : own, '=', item, site),
        site,
      ),
    );
  }

  private setOf(expression: Expression): IntegerSet {
    return asSet(this.evaluator.evaluate(expression), expression);
  }

  private indexSet(expression: Expression): IntegerSet {
    const { min, max, values } = this.setOf(expression);
    if (values && values.length !== max - min + 1)
      throw new Refusal(expression, 'an index set must be a range with no gaps.');
    return { type: 'set', min, max };
  }
}
