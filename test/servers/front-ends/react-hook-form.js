import { createElement as h, useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { useForm } from 'react-hook-form';

function Budget() {
  const { register, reset, watch } = useForm({ defaultValues: { budget: '' } });
  useEffect(() => void fetch('/budget').then(async (reply) => reset({ budget: await reply.text() })), [reset]);
  return h(
    'form',
    null,
    h('pipit-panel', { superuser: true, denied: 'readonly' }, h('input', register('budget'))),
    h('button', { type: 'button', onClick: () => reset() }, 'Discard changes'),
    h('output', null, JSON.stringify(watch())),
  );
}

createRoot(document.querySelector('main')).render(h(Budget));
