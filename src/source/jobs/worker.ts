/** The worker in which long work runs. */
import { expose } from 'comlink';
import { fileKind } from './kind.ts';
import { convertText, guessEncodings, textReport } from './text.ts';

const jobs = { fileKind, guessEncodings, textReport, convertText };

export type Jobs = typeof jobs;

expose(jobs);
