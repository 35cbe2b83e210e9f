/** The Layout screen: the source, and the options that it is written or read with. */
import { create } from 'zustand';
import { findProfile, type LayoutOptions } from '../codec/layout/profiles.ts';

export interface LayoutState extends Omit<LayoutOptions, 'profile'> {
  source: string;
  mode: 'write' | 'read';
  /** Writing shows them all side by side. Reading uses the first. */
  profiles: string[];
  /** Values as JSON, which take the place of those in the source. */
  values: string;
}

export const FIRST_LAYOUT: LayoutState = {
  source: 'u16 id = 513;\nf64 price = 10.1;\nstring name = "Gate 4 ✈";\n',
  mode: 'write',
  profiles: ['wx', 'java', 'dotnet'],
  values: '',
};

export const useLayout = create<LayoutState>(() => FIRST_LAYOUT);

/** A profile that has only one byte order is not given another. */
export function optionsFor(
  { order, encoding, base, separators, eol }: LayoutState,
  profile: string,
): LayoutOptions {
  return {
    profile,
    order: findProfile(profile)?.fixedOrder ? undefined : order,
    encoding,
    base,
    separators,
    eol,
  };
}
