import '@fontsource-variable/inter';
import './styles/tokens.css';
import './styles/base.css';
import './styles/board.css';
import './styles/print.css';
import { mount } from 'svelte';
import App from './shell/App.svelte';

mount(App, { target: document.body });
