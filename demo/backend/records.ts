/** The records as they are stored. Types rather than interfaces, so that each is also a `Row`. */
export type Person = {
  id: number;
  name: string;
  email: string;
  position: string;
  superuser?: boolean;
  superadmin?: boolean;
  /** Groups by site id. */
  sites: Record<string, string[]>;
};

export type Location = {
  id: number;
  site: number;
  name: string;
  slug: string;
  kind: string;
  capacity: number | null;
  step_free: boolean;
  address: { street: string; country: string | null; city: number | null };
  hours: { days: string; opens: string; closes: string }[];
};

export type CampusEvent = {
  id: number;
  site: number;
  title: string;
  slug: string;
  kind: string;
  date: string;
  location: number | null;
  summary: string;
  hosts: number[];
  sessions: { title: string; starts: string; speaker: number | null }[];
  tickets: { price: string | null; places: number | null };
  status: string;
  budget: string | null;
  online?: boolean;
  link?: string;
  poster?: { name: string; url: string } | null;
};

export type Page = {
  id: number;
  site: number;
  title: string;
  path: string;
  type: string;
  status: string;
  owner: number;
  editor: number;
  updated: string;
  locked_by: number | null;
  locked_at: string | null;
};

export type Image = { id: number; site: number; title: string; credit: string; file: { name: string; url: string } };

export type HistoryEntry = {
  id: number;
  site: number;
  time: string;
  person: number;
  deed: string;
  model: string;
  title: string;
};

export type Tables = {
  people: Person[];
  locations: Location[];
  events: CampusEvent[];
  pages: Page[];
  images: Image[];
  history: HistoryEntry[];
  /** Each site's overrides of the default features, by site id. */
  features: Record<string, Record<string, boolean>>;
  lastId: number;
};
