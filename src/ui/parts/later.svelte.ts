import type { Component } from 'svelte';
import Later from './Later.svelte';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as Svelte's own type has it
type Props = Record<string, any>;

const loaders: (() => Promise<void>)[] = [];

/** A component that the first screen can do without. It is fetched when shown, or by `loadTheRest`. */
export function later<P extends Props>(
  fetch: () => Promise<{ default: Component<P> }>,
): Component<P> {
  let loaded = $state.raw<Component<P>>();
  const load = async (): Promise<void> => {
    loaded ??= (await fetch()).default;
  };
  loaders.push(load);
  return (internals, props) =>
    Later(internals, {
      get View() {
        return loaded as Component<Props> | undefined;
      },
      load,
      props,
    });
}

/** So that no later screen waits, or depends on the host still being there. */
export async function loadTheRest(): Promise<void> {
  await Promise.all(loaders.map((load) => load()));
}
