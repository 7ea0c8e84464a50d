/** An OpenAPI document. Only the paths and schemas that are asked for are looked at. */
import { isObject, listOf, type Row } from '../../records.js';
import { resolveUrl } from '../apis.js';
import { squashed } from './names.js';
import { Shapes, textIn, type Property, type Shape } from './shapes.js';

export interface Parameter extends Property {
  /** Several values go in one parameter, with this between them. Otherwise it is repeated. */
  separator?: string;
  description?: string;
}

export interface Operation {
  method: string;
  path: string;
  query: Map<string, Parameter>;
  /** The JSON of its success. */
  reply?: Shape;
  /** What it takes as JSON, and as a form. */
  json?: Shape;
  form?: Shape;
  generator?: Generator;
}

/** The generators whose habits are known, each by the name of its dialect. */
export type Generator = 'drf' | 'fastapi' | 'ninja';

const SEPARATORS: Row = { spaceDelimited: ' ', pipeDelimited: '|' };
const LONGEST_CHAIN = 20;

export const segmentsOf = (path: string): string[] => path.split('/').filter(Boolean);

/** The name in a segment such as `{book_id}`. */
export const parameterIn = (segment = ''): string | undefined => /^\{([^{}]+)\}$/.exec(segment)?.[1];

/** The same for two paths that differ only in their slashes, or in the names of their parameters. */
const patternOf = (path: string): string => path.replace(/\{[^}]*\}/g, '{}').replace(/^\/|\/$/g, '');

const rowOf = (value: unknown): Row => (isObject(value) ? value : {});

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export class ApiDocument {
  readonly paths: string[];
  readonly version: string;
  readonly #document: Row;
  readonly #url?: string;
  readonly #shapes = new Shapes((ref) => this.#follow(ref));
  readonly #byPattern: Map<string, string>;
  readonly #byEnding = new Map<string, string[]>();

  constructor(document: Row, url?: string) {
    this.#document = document;
    this.#url = url;
    this.version = String(document.openapi);
    this.paths = Object.keys(rowOf(document.paths));
    this.#byPattern = new Map(this.paths.map((path) => [patternOf(path), path]));
    for (const path of this.paths) {
      const ending = segmentsOf(path).at(-1) ?? '';
      if (!parameterIn(ending)) this.#byEnding.set(squashed(ending), [...this.pathsEndingIn(ending), path]);
    }
  }

  /** What may stand before its paths in a URL: a server's path, nothing, or behind a proxy the document's own folder. */
  get bases(): string[][] {
    const servers = listOf(this.#document.servers).map((server) => {
      const { url, variables } = rowOf(server);
      const filled = String(url).replace(/\{(\w+)\}/g, (_, name) => String(rowOf(rowOf(variables)[name]).default));
      return segmentsOf(filled.replace(/^([^/]*:)?\/\/[^/]*|^\./, ''));
    });
    const own = this.#url ? segmentsOf(resolveUrl(this.#url).pathname) : [];
    return [...servers, [], ...own.map((_, at) => own.slice(0, at)).slice(1)];
  }

  /** The path of one record of a list, if there is one. */
  recordPathOf(list: string): string | undefined {
    return this.#byPattern.get(`${patternOf(list)}/{}`.replace(/^\//, ''));
  }

  /** The paths whose last segment is this word, whatever its case and its dashes. */
  pathsEndingIn(word: string): string[] {
    return this.#byEnding.get(squashed(word)) ?? [];
  }

  /** The paths one fixed segment below this one. */
  pathsUnder(path: string): string[] {
    const start = `${patternOf(path)}/`;
    const isBelow = (pattern: string): boolean =>
      pattern.startsWith(start) && !/[/{]/.test(pattern.slice(start.length));
    return [...this.#byPattern].filter(([pattern]) => isBelow(pattern)).map(([, below]) => below);
  }

  operation(method: string, path?: string): Operation | undefined {
    if (path === undefined) return;
    const item = this.#resolved(rowOf(this.#document.paths)[path]);
    const operation = item[method.toLowerCase()];
    if (!isObject(operation)) return;
    const responses = rowOf(operation.responses);
    const success = Object.keys(responses).find((status) => status.startsWith('2')) ?? 'default';
    const body = this.#resolved(operation.requestBody);
    return {
      method,
      path,
      query: this.#queryOf([...listOf(item.parameters), ...listOf(operation.parameters)]),
      reply: this.#contentOf(this.#resolved(responses[success]), /json|^\*/),
      json: this.#contentOf(body, /json|^\*/),
      form: this.#contentOf(body, /^multipart|urlencoded/),
      generator: this.#generatorOf(operation),
    };
  }

  #generatorOf({ operationId, summary }: Row): Generator | undefined {
    if (this.#follow('#/components/schemas/HTTPValidationError')) return 'fastapi';
    const id = String(operationId);
    // Ninja makes the id from the view's module and name, and the summary from that name. drf-spectacular writes none.
    const view = textIn(summary)?.toLowerCase().replaceAll(' ', '_');
    if (Array.isArray(this.#document.servers) && view && id.endsWith(`_${view}`)) return 'ninja';
    return /_(list|retrieve|create|update|destroy)(_\d+)?$/.test(id) ? 'drf' : undefined;
  }

  #contentOf({ content }: Row, mediaType: RegExp): Shape | undefined {
    const [, found] = Object.entries(rowOf(content)).find(([type]) => mediaType.test(type)) ?? [];
    return found === undefined ? undefined : this.#shapes.of(rowOf(found).schema);
  }

  #queryOf(parameters: unknown[]): Map<string, Parameter> {
    const inQuery = parameters.map((one) => this.#resolved(one)).filter((one) => one.in === 'query');
    return new Map(
      inQuery.map(({ name, schema, required, style = 'form', explode = style === 'form', description }) => [
        String(name),
        {
          name: String(name),
          shape: this.#shapes.of(schema),
          required: required === true,
          separator: explode ? undefined : (textIn(SEPARATORS[String(style)]) ?? ','),
          description: textIn(description),
        },
      ]),
    );
  }

  /** A path, parameter, body or response, which may be a reference to one. */
  #resolved(given: unknown): Row {
    let value = rowOf(given);
    for (let hops = 0; typeof value.$ref === 'string' && hops < LONGEST_CHAIN; hops++)
      value = rowOf(this.#follow(value.$ref));
    return value;
  }

  /** A reference to another document is never fetched. */
  #follow(ref: string): unknown {
    if (!ref.startsWith('#/')) return;
    const steps = ref.slice(2).split('/');
    return steps
      .map((step) => decoded(step).replaceAll('~1', '/').replaceAll('~0', '~'))
      .reduce<unknown>((at, step) => (Object.hasOwn(Object(at), step) ? (at as Row)[step] : undefined), this.#document);
  }
}
