import type Database from 'better-sqlite3';
import { explained } from './faults.ts';

type Parameter = string | number | null | Record<string, string | number | null>;

/** A connection whose statements are prepared once, and whose errors are explained. */
export class Store {
  private readonly database: Database.Database;
  private readonly statements = new Map<string, Database.Statement<Parameter[]>>();

  constructor(database: Database.Database) {
    this.database = database;
  }

  get<Row>(sql: string, ...parameters: Parameter[]): Row | undefined {
    return this.guarded(() => this.prepared(sql).get(...parameters) as Row | undefined);
  }

  all<Row>(sql: string, ...parameters: Parameter[]): Row[] {
    return this.guarded(() => this.prepared(sql).all(...parameters) as Row[]);
  }

  /** Returns how many rows changed. */
  run(sql: string, ...parameters: Parameter[]): number {
    return this.guarded(() => this.prepared(sql).run(...parameters).changes);
  }

  /** Returns the new row's id. */
  insert(sql: string, ...parameters: Parameter[]): number {
    return this.guarded(() => Number(this.prepared(sql).run(...parameters).lastInsertRowid));
  }

  /** All of `work` is stored, or none. It takes the write lock first, so it cannot lose a race. */
  write<T>(work: () => T): T {
    return this.guarded(() => this.database.transaction(work).immediate());
  }

  /** `work` sees the library as it was at one moment. */
  read<T>(work: () => T): T {
    return this.guarded(() => this.database.transaction(work).deferred());
  }

  close(): void {
    this.database.close();
  }

  private prepared(sql: string): Database.Statement<Parameter[]> {
    if (!this.statements.has(sql))
      this.statements.set(sql, this.database.prepare<Parameter[]>(sql));
    return this.statements.get(sql)!;
  }

  private guarded<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw explained(error, this.database.name);
    }
  }
}
