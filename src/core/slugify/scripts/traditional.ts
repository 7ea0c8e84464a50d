import table from '@pinyin-pro/data/traditional';

/** Simplified characters by traditional ones. The build puts the table here, so that users need not install its large package. */
const SIMPLIFIED = table as unknown as Record<string, string>;

export default SIMPLIFIED;
