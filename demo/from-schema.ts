/** All that the demo and its story say to get listings and forms from the API's OpenAPI document. */

export const FROM_SCHEMA = {
  schema: 'api/schema/',
  relations: {
    location: 'api/locations/',
    hosts: 'api/people/',
    speaker: 'api/people/',
    country: 'api/countries/',
    city: 'api/cities/',
  },
};

export const MODELS = { events: 'Events', locations: 'Locations', people: 'People', images: 'Images' };
