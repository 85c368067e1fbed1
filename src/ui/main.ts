import { loadTheRest } from './parts/later.svelte.ts';
import '@fontsource-variable/inter';
import './styles/tokens.css';
import './styles/base.css';
import './styles/board.css';
import './styles/print.css';
import { mount } from 'svelte';
import App from './shell/App.svelte';

const REST_AFTER_MS = 400;

mount(App, { target: document.body });

// An error here shows again when the screen that it concerns is opened.
setTimeout(() => void loadTheRest().catch(() => {}), REST_AFTER_MS);
