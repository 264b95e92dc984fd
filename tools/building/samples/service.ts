/*
 * A sample of everyday TypeScript, on which the C compiler learns which paths are common.
 * It is never run. Keep it ordinary: rare syntax belongs in the tests.
 */

import { EventEmitter } from 'events';
import * as path from 'path';
import type { Account, AccountId, Invoice, InvoiceLine, PaymentMethod } from './model';
import { Cache, CacheOptions } from '../common/cache';
import { Logger } from '../common/logger';
import { clamp, groupBy, isDefined } from '../common/collections';

export const DEFAULT_PAGE_SIZE = 50;
const RETRY_DELAYS = [100, 250, 1000];

export enum InvoiceState {
    Draft = 'draft',
    Sent = 'sent',
    Paid = 'paid',
}

/**
 * What a caller may ask of the list of invoices.
 *
 * All of the fields are optional, and those that are given must all hold.
 */
export interface InvoiceQuery {
    /** The account that the invoices were sent to. */
    readonly account?: AccountId;
    /**
     * Only invoices in one of these states.
     *
     * @default all states
     */
    readonly states?: ReadonlyArray<InvoiceState>;
    pageSize?: number;
    sortBy?: 'date' | 'amount' | 'customer';
    onProgress?: (loaded: number, total: number | undefined) => void;
}

export type Result<T, E = Error> = { ok: true; value: T } | { ok: false; error: E };

export interface Transport {
    get<T>(url: string, parameters?: Record<string, string | number>): Promise<T>;
    post<T>(url: string, body: unknown): Promise<Result<T>>;
}

/**
 * Adds up the lines of an invoice, and rounds the sum to whole cents.
 *
 * **Example**
 *
 * ```ts
 * const total = totalOf(invoice.lines, { withTax: true })
 * ```
 *
 * @param lines - The lines, in any order.
 * @returns The amount that is due.
 * @since 2.0.0
 */
export function totalOf(lines: InvoiceLine[], options: { withTax: boolean }): number {
    let total = 0;
    for (const line of lines) {
        if (line.quantity <= 0 || !isDefined(line.price)) {
            continue;
        }
        total += line.price * line.quantity * (options.withTax ? 1 + line.taxRate : 1);
    }
    return Math.round(total * 100) / 100;
}

export const mapResult: {
    <A, B>(change: (value: A) => B): (result: Result<A>) => Result<B>;
} = change => result => (result.ok ? { ok: true, value: change(result.value) } : result);

export class InvoiceService extends EventEmitter {
    private readonly cache: Cache<string, Invoice>;
    protected pending = new Map<string, Promise<Invoice | undefined>>();
    private disposed = false;

    constructor(private readonly transport: Transport, protected readonly logger: Logger, options?: CacheOptions) {
        super();
        this.cache = new Cache(options ?? { capacity: 200, lifetime: 60 * 1000 });
    }

    public get size(): number {
        return this.cache.size;
    }

    /**
     * Loads one invoice. Requests for the same one share their answer.
     */
    public async load(id: string): Promise<Invoice | undefined> {
        const cached = this.cache.get(id);
        if (cached !== undefined && !this.disposed) {
            return cached;
        }
        // Someone else may be waiting for it already.
        let request = this.pending.get(id);
        if (!request) {
            request = this.fetchWithRetries(path.posix.join('invoices', id));
            this.pending.set(id, request);
        }
        try {
            const invoice = await request;
            this.emit('loaded', { id, invoice, time: Date.now() });
            return invoice;
        } catch (error) {
            this.logger.error(`Could not load the invoice ${id}`, error as Error);
            throw new Error('The invoice is not available at the moment. Please try again later.');
        } finally {
            this.pending.delete(id);
        }
    }

    public async list(query: InvoiceQuery = {}): Promise<Map<AccountId, Invoice[]>> {
        const { account, states, pageSize = DEFAULT_PAGE_SIZE } = query;
        const invoices = await this.transport.get<Invoice[]>('invoices', {
            limit: clamp(pageSize, 1, 500),
            order: query.sortBy || 'date',
        });
        const wanted = invoices
            .filter(invoice => account === undefined || invoice.account.id === account)
            .filter(invoice => states?.includes(invoice.state) ?? true)
            .map(invoice => ({ ...invoice, total: totalOf(invoice.lines, { withTax: true }) }));
        query.onProgress?.(wanted.length, invoices.length);
        return groupBy(wanted, invoice => invoice.account.id);
    }

    protected describe(account: Account, method: PaymentMethod): string {
        switch (method.kind) {
            case 'card':
                return account.name + ' pays by card';
            case 'transfer':
                return this.logger.format(account.name, method.bank.name, method.reference);
            default:
                return 'unknown';
        }
    }

    private async fetchWithRetries(url: string): Promise<Invoice | undefined> {
        for (let attempt = 0; attempt < RETRY_DELAYS.length; attempt++) {
            const invoice = await this.transport.get<Invoice | null>(url);
            if (invoice) {
                this.cache.set(invoice.id, invoice);
                return invoice;
            } else if (this.disposed) {
                break;
            }
            await new Promise<void>(resolve => setTimeout(resolve, RETRY_DELAYS[attempt]));
        }
        return undefined;
    }
}
