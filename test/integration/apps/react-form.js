import { createElement as h, StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

const linkedFields = { country: '#country' };

function Form() {
  const [state, setState] = useState({ country: 'FR', city: '1', home: '2', stops: ['1'], title: '', slug: '' });
  const bind = (name, property = 'value') => ({
    name,
    [property]: state[name],
    onChange: ({ target }) => setState((old) => ({ ...old, [name]: target[property] })),
  });
  const load = () =>
    setState({ country: 'DE', city: '4', home: '5', stops: ['5', '4'], title: 'Loaded', slug: 'stored' });
  return h(
    'form',
    null,
    h('select', { id: 'country', ...bind('country') }, h('option', null, 'FR'), h('option', null, 'DE')),
    h('pipit-chooser', { id: 'city', src: '/api/cities/', linkedFields, ...bind('city') }),
    h('pipit-chooser', { id: 'home', src: '/api/cities/' }, h('input', bind('home'))),
    h('pipit-chooser', { id: 'stops', src: '/api/cities/', multiple: true, ...bind('stops', 'values') }),
    h('input', { id: 'title', ...bind('title') }),
    h('pipit-slug', { id: 'slug', from: '#title', ...bind('slug') }),
    h('button', { id: 'load', type: 'button', onClick: load }, 'Load'),
    h('pipit-chooser', { id: 'apart', form: 'other', name: 'city', value: '2', src: '/api/cities/' }),
    h('pipit-slug', { form: 'other', name: 'slug', value: 'apart' }),
    h('output', null, JSON.stringify(state)),
  );
}

createRoot(document.querySelector('#app')).render(h(StrictMode, null, h(Form)));
