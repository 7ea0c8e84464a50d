/** Why no slug could be made, or why a formatter was skipped. */
export class SlugError extends Error {
  override name = 'SlugError';

  constructor(
    /** `formatter`: one is invalid or threw. `limit`: the title. `option`: one is not valid. `load`: a module. `romanize`: it failed. */
    readonly kind: 'formatter' | 'limit' | 'option' | 'load' | 'romanize',
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
