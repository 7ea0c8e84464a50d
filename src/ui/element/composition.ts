/** Whether a key belongs to an input method. Safari tells of the one that ends a composition only by its code. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;
