import { mount } from 'svelte';
import Trip from './Trip.svelte';

mount(Trip, { target: document.body });
