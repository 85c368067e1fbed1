import '@fontsource-variable/inter';
import './styles/tokens.css';
import './styles/base.css';
import './styles/board.css';
import './styles/print.css';
import { mount } from 'svelte';
import { loadTheRest } from './parts/later.svelte.ts';
import App from './shell/App.svelte';
import { app } from './state/app.svelte.ts';
import { curtain } from './state/curtain.svelte.ts';
import { attempt } from './state/toasts.svelte.ts';

const REST_AFTER_MS = 100;

async function start(): Promise<void> {
  // First, so that the window is built once, with its puzzle in it.
  await attempt(() => app.start());
  mount(App, { target: document.body });
  await curtain.raise();
  // An error here shows again when the screen that it concerns is opened.
  setTimeout(() => void loadTheRest().catch(() => {}), REST_AFTER_MS);
}

void start();
